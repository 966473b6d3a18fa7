// Calls to the server's API.

export const LONGEST_WORD = 100;
export const LARGEST_FILE = 20 * 1024 * 1024;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** The server answered, but would not do it. The message is its reason, in English. */
export class Refusal extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/** The server refuses half a surrogate pair. Its stand-in has the same length, so offsets hold. */
const asJson = (body) =>
  JSON.stringify(body, (_, value) =>
    typeof value === "string" ? value.replace(LONE_SURROGATE, "\ufffd") : value,
  );

async function request(route, options) {
  const response = await fetch(`api/v1/${route}`, options);
  if (response.ok) return response;
  const { detail = response.statusText } = await response.json().catch(() => ({}));
  throw new Refusal(response.status, detail);
}

export const get = async (route) => (await request(route)).json();

export async function call(route, body) {
  const headers = { "Content-Type": "application/json" };
  return (await request(route, { method: "POST", headers, body: asJson(body) })).json();
}

export function sendFile(route, name, content, options = {}) {
  const body = new FormData();
  body.append("file", new Blob([content]), name);
  body.append("options", asJson(options));
  return request(`file/${route}`, { method: "POST", body });
}
