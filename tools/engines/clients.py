"""One index on a running server, made as docs/search-engines.md says, and asked over HTTP.

With `own`, the index has the engine's own Bengali analyzer instead.
"""

import io
import json
import shutil
import zipfile
from collections.abc import Mapping
from http.client import HTTPConnection
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlencode, urlsplit

from tools.engines.servers import Server

SHARDS = 2
_DEPTH = 10
_PATIENCE = 300
_SOLR_BENGALI = """
  <fieldType name="text_bnspell" class="solr.TextField">
    <analyzer class="org.apache.lucene.analysis.bn.BengaliAnalyzer"/>
  </fieldType>
  <fieldType name="text_bnspell_exact" class="solr.TextField">
    <analyzer class="org.apache.lucene.analysis.standard.StandardAnalyzer"/>
  </fieldType>
</schema>"""


class Hit(NamedTuple):
    key: str
    # The text, with each match in square brackets.
    highlighted: str


def _request(
    method: str, url: str, body: object = None, content_type: str = "application/json"
) -> Any:
    """By `http.client`, which no proxy setting can send elsewhere."""
    parts = urlsplit(url)
    data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
    connection = HTTPConnection(parts.netloc, timeout=_PATIENCE)
    try:
        target = parts._replace(scheme="", netloc="").geturl()
        connection.request(method, target, data, {"Content-Type": content_type})
        response = connection.getresponse()
        answer = response.read().decode()
    finally:
        connection.close()
    if response.status >= 300:  # noqa: PLR2004
        raise RuntimeError(f"{method} {url}: {response.status} {answer[:3000]}")
    return json.loads(answer)


class SolrIndex:
    """It is written through the first node and read through the second."""

    exact_field = "content_exact"

    def __init__(self, server: Server, name: str, export: Path, *, own: bool = False) -> None:
        self._name = name
        self._first, self._second = (f"{url}/solr" for url in server.urls)
        files = {path.name: path.read_bytes() for path in (export / "solr-configset").iterdir()}
        if own:
            fields = files["schema.xml"].decode().partition('<fieldType name="text_bnspell"')[0]
            files = {
                "solrconfig.xml": files["solrconfig.xml"],
                "schema.xml": (fields + _SOLR_BENGALI).encode(),
            }
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for file, content in files.items():
                archive.writestr(file, content)
        upload = f"{self._first}/admin/configs?action=UPLOAD&name={name}"
        _request("POST", upload, packed.getvalue(), "application/octet-stream")
        create = f"action=CREATE&name={name}&numShards={SHARDS}&collection.configName={name}"
        _request("GET", f"{self._first}/admin/collections?{create}")

    def add(self, documents: Mapping[str, str]) -> None:
        body = [{"id": key, "content": text} for key, text in documents.items()]
        _request("POST", f"{self._first}/{self._name}/update?commit=true", body)

    def search(self, query: str) -> list[Hit]:
        marks = {"hl.tag.pre": "[", "hl.tag.post": "]", "hl.fragsize": "0"}
        answer = self._select({"q": query, "hl": "true", "hl.fl": "content", **marks})
        keys = (document["id"] for document in answer["response"]["docs"])
        return [Hit(key, "".join(answer["highlighting"][key].get("content", ()))) for key in keys]

    def ranked(self, words: str, *, exact: bool) -> list[str]:
        fields = f"content {self.exact_field}" if exact else "content"
        answer = self._select({"q": words, "defType": "edismax", "qf": fields, "tie": "1"})
        return [document["id"] for document in answer["response"]["docs"]]

    def terms(self, text: str) -> list[str]:
        form = {"analysis.fieldname": "content", "analysis.fieldvalue": text}
        stages = self._post("analysis/field", form)["analysis"]["field_names"]["content"]["index"]
        return [token["text"] for token in stages[-1]]

    def documents_by_shard(self) -> dict[str, int]:
        shards = self._select({"q": "*:*", "shards.info": "true"})["shards.info"].values()
        return {urlsplit(shard["shardAddress"]).netloc: shard["numFound"] for shard in shards}

    def _select(self, form: Mapping[str, str]) -> Any:
        return self._post("select", {"fl": "id", "rows": str(_DEPTH), **form})

    def _post(self, handler: str, form: Mapping[str, str]) -> Any:
        url = f"{self._second}/{self._name}/{handler}"
        return _request("POST", url, urlencode(form).encode(), "application/x-www-form-urlencoded")


class ElasticIndex:
    """For OpenSearch too."""

    exact_field = "content.exact"

    def __init__(self, server: Server, name: str, export: Path, *, own: bool = False) -> None:
        self._name, self._root = name, server.urls[0]
        self._url = f"{self._root}/{name}"
        analysis = server.home / "config" / "analysis"
        analysis.mkdir(exist_ok=True)
        for file in ("bnspell-terms.txt", "bnspell-stop-words.txt"):
            shutil.copyfile(export / file, analysis / file)
        body = json.loads((export / "elasticsearch-settings.json").read_bytes())
        if own:
            content = {"type": "text", "analyzer": "bengali", "fields": {"exact": {"type": "text"}}}
            body = {"settings": {}, "mappings": {"properties": {"content": content}}}
        body["settings"]["number_of_shards"] = SHARDS
        _request("PUT", self._url, body)

    def add(self, documents: Mapping[str, str]) -> None:
        lines = "".join(
            f"{json.dumps({'index': {'_id': key}})}\n{json.dumps({'content': text})}\n"
            for key, text in documents.items()
        )
        url = f"{self._url}/_bulk?refresh=true"
        answer = _request("POST", url, lines.encode(), "application/x-ndjson")
        if answer["errors"]:
            raise RuntimeError(f"documents were refused: {str(answer)[:3000]}")

    def search(self, query: str) -> list[Hit]:
        marks = {"pre_tags": ["["], "post_tags": ["]"], "number_of_fragments": 0}
        hits = self._hits(
            {"query_string": {"query": query, "default_field": "content"}},
            highlight={"fields": {"content": marks}},
        )
        return [Hit(h["_id"], "".join(h.get("highlight", {}).get("content", ()))) for h in hits]

    def ranked(self, words: str, *, exact: bool) -> list[str]:
        fields = ["content", self.exact_field] if exact else ["content"]
        query = {"multi_match": {"query": words, "fields": fields, "type": "most_fields"}}
        return [hit["_id"] for hit in self._hits(query)]

    def terms(self, text: str) -> list[str]:
        answer = _request("POST", f"{self._url}/_analyze", {"field": "content", "text": text})
        return [token["token"] for token in answer["tokens"]]

    def documents_by_shard(self) -> dict[str, int]:
        shards = _request("GET", f"{self._url}/_stats/docs?level=shards")["indices"][self._name]
        return {name: copies[0]["docs"]["count"] for name, copies in shards["shards"].items()}

    def _hits(self, query: object, **more: object) -> Any:
        body = {"query": query, "size": _DEPTH, "_source": False, **more}
        return _request("POST", f"{self._url}/_search", body)["hits"]["hits"]


INDEXES: Mapping[str, type[SolrIndex | ElasticIndex]] = {
    "solr": SolrIndex,
    "opensearch": ElasticIndex,
    "elasticsearch": ElasticIndex,
}
