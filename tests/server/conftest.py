import os

import pytest
import requests
from selenium import webdriver

from tools.serving import serving


@pytest.fixture(autouse=True, scope="package")
def no_proxy():
    """Clients must reach our own servers directly, whatever proxy the environment names."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("no_proxy", "127.0.0.1,localhost")
        yield


@pytest.fixture(scope="session")
def server():
    with serving() as running:
        yield running


@pytest.fixture
def api(server):
    """`api("check", text=...)` is the JSON of an answer with the expected status."""

    def post(route, status=200, **body):
        response = requests.post(f"{server.url}/api/v1/{route}", json=body, timeout=60)
        assert response.status_code == status, response.text
        return response.json()

    return post


@pytest.fixture(scope="module")
def chromium(need):
    options = webdriver.ChromeOptions()
    options.binary_location = need("chromium")
    for flag in (
        "--headless=new",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--disable-gpu",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        *(["--no-sandbox"] if os.geteuid() == 0 else []),
    ):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    # Given the driver's path, Selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(need("chromedriver"))) as browser:
        yield browser
