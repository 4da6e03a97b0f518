import json
import os
import signal
import socket
from concurrent.futures import ThreadPoolExecutor, as_completed
from http.client import HTTPConnection

import psutil
import pytest
from click.testing import CliRunner
from libretranslatepy import LibreTranslateAPI

from lmt.cli.main import main
from lmt.cli.serve import exposure_warning
from lmt.server.app import REQUESTS_PER_JOB

ENGLISH, GERMAN = "Open the file.", "Öffnen Sie die Datei."
PAIR = {"source": "en", "target": "de"}
REQUESTS = int(os.environ.get("LMT_TEST_REQUESTS", "25"))


def translate(server, q, **fields):
    return server.post("/translate", json={"q": q, **PAIR, **fields})


def workers(server):
    return [
        each
        for each in psutil.Process(server.process.pid).children()
        if "spawn_main" in " ".join(each.cmdline())
    ]


def test_the_real_client(server, guarded):
    client = LibreTranslateAPI(server.url)
    assert client.translate(ENGLISH, "auto", "de") == GERMAN
    assert client.languages() == [
        {"code": "en", "name": "English", "targets": ["de"]},
        {"code": "de", "name": "German", "targets": []},
    ]
    assert (
        LibreTranslateAPI(guarded.url, "sésame").translate("Open the window.", "en", "de")
        == "Öffne die Luke."
    )


def test_every_worker_is_up_when_health_answers(server):
    assert server.get("/health").json() == {"status": "ok"}
    assert len(workers(server)) == 2


@pytest.mark.parametrize(
    ("q", "fields", "expected"),
    [
        ("", {}, ""),
        ([], {}, []),
        ([ENGLISH], {"source": "en-US", "target": "de_DE", "api_key": None}, [GERMAN]),
        ([f" {ENGLISH}\n", ""], {"alternatives": 0}, [f" {GERMAN}\n", ""]),
        ("Open <b>the file</b>.", {"format": "html"}, "Öffnen Sie <b>die Datei</b>."),
        ("Open [X7X].", {}, "Öffnen Sie [X7X]."),
        ("[X0X]Open the file.[X17X]", {}, "[X0X]Öffnen Sie die Datei.[X17X]"),
        ("Open [X5X]the file[X13X].", {}, "Öffnen Sie [X5X]die Datei[X13X]."),
    ],
)
def test_the_answer_has_the_shape_of_the_question(server, q, fields, expected):
    assert translate(server, q, **fields).json() == {"translatedText": expected}


def test_forms(server):
    fields = {"q": ENGLISH, **PAIR}
    parts = {name: (None, value) for name, value in fields.items()}
    for request in ({"data": fields}, {"params": fields}, {"files": parts}, {"content": json.dumps(fields)}):
        assert server.post("/translate", **request).json() == {"translatedText": GERMAN}
    assert server.post("/translate", data=fields | {"q": [ENGLISH, ""]}).json()["translatedText"] == [
        GERMAN,
        "",
    ]


def test_alternatives(server):
    text = f"{ENGLISH} Copy the list of files with errors to %s."
    answer = translate(server, text, alternatives=2).json()
    assert 1 <= len(answer["alternatives"]) <= 2
    assert len({answer["translatedText"], *answer["alternatives"]}) == len(answer["alternatives"]) + 1
    assert all(each.count("%s") == 1 for each in answer["alternatives"])
    assert translate(server, [text, ""], alternatives="2").json()["alternatives"] == [
        answer["alternatives"],
        [],
    ]


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ({"q": None}, 400, "q must be"),
        ({"q": ["a", 1]}, 400, "q must be"),
        ({"q": "\ud800"}, 400, "surrogate"),
        ({"target": None}, 400, "target is missing"),
        ({"target": "fr"}, 400, "translates en to de"),
        ({"source": "\ud800"}, 400, "translates en to de"),
        ({"format": "po"}, 400, "text or html"),
        ({"alternatives": -1}, 400, "alternatives"),
        ({"q": "<b>" * 101 + "Go" + "</b>" * 101, "format": "html"}, 400, "q, line 1: markup is nested"),
        ({"q": "a" * 1_000_000}, 413, "1 MB"),
        (b"{", 400, "cannot be read"),
        (b"[]", 400, "JSON object"),
        (b'{"q": "\xe4"}', 400, "UTF-8"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_errors(server, body, status, message):
    content = body if isinstance(body, bytes) else json.dumps({"q": ENGLISH, **PAIR, **body})
    response = server.post("/translate", content=content, headers={"content-type": "application/json"})
    assert response.status_code == status
    assert message in response.json()["error"]


def test_a_body_without_a_length_has_the_same_limit(server):
    assert server.post("/translate", content=(b"a" * 100_000 for _ in range(11))).status_code == 413


@pytest.mark.parametrize(
    ("path", "status"), [("/translate", 405), ("/debug", 404), ("/page/index.html", 404)]
)
def test_other_routes(server, path, status):
    response = server.get(path)
    assert (response.status_code, list(response.json())) == (status, ["error"])


@pytest.mark.parametrize("path", ["/translate", "/page/translate", "/page/explain"])
def test_the_key_guards_all_work_and_no_answer_names_a_file(guarded, path):
    fields = {"q": "Open the window.", **PAIR}
    for key in (None, "", "sesame"):
        assert guarded.post(path, json=fields | {"api_key": key}).status_code == 403
    answer = guarded.post(path, json=fields | {"api_key": "sésame"}).text
    assert "Luke" in answer
    assert ".lex" not in answer


def test_a_full_queue_is_refused(guarded):
    (worker,) = workers(guarded)
    worker.suspend()
    with ThreadPoolExecutor(REQUESTS_PER_JOB + 1) as threads:
        try:
            futures = [
                threads.submit(translate, guarded, ENGLISH, api_key="sésame")
                for _ in range(REQUESTS_PER_JOB + 1)
            ]
            refused = next(as_completed(futures, 60)).result()
            assert guarded.get("/health").status_code == 200
        finally:
            worker.resume()
    assert (refused.status_code, refused.headers["retry-after"]) == (429, "1")
    assert sum(future.result().status_code == 200 for future in futures) == REQUESTS_PER_JOB


def test_sixteen_clients_get_their_own_answers_while_a_worker_is_killed(server):
    victim = workers(server)[0]

    def client(number):
        connection, answered = HTTPConnection(server.base_url.host, server.base_url.port, timeout=120), 0
        for count in range(REQUESTS):
            if (number, count) == (0, REQUESTS // 2):
                victim.send_signal(signal.SIGKILL)
            name = f"c{number}r{count}.txt"
            connection.request("POST", "/translate", json.dumps({"q": f"Open {name}.", **PAIR}))
            response = connection.getresponse()
            answer = json.load(response)
            assert response.status == 429 or answer == {"translatedText": f"Öffnen Sie {name}."}
            answered += response.status == 200
        connection.close()
        return answered

    with ThreadPoolExecutor(16) as threads:
        assert sum(threads.map(client, range(16))) == 16 * REQUESTS  # the queue has room for all
    assert len(workers(server)) == 2
    assert victim not in workers(server)


@pytest.mark.parametrize(
    ("address", "key", "warns"),
    [("0.0.0.0", None, True), ("::", None, True), ("::", "k", False), ("::1", None, False)],
)
def test_listening_beyond_loopback_needs_a_key_or_gets_a_warning(address, key, warns):
    assert bool(exposure_warning(address, key)) == warns


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = CliRunner().invoke(main, ["serve", "--port", str(port)])
    assert result.exit_code == 1
    assert result.stderr == f"Error: cannot listen on 127.0.0.1, port {port}: Address already in use\n"
