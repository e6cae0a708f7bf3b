"""A loopback stand-in for the eCFR, which answers as its description and the recorded replies do."""

import gzip
import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

AS_OF = "2026-08-27"
RECORD_STARTS = "2016-12-15"
NO_CONTENT = (404, b'{"error":"No matching content found."}')
TOO_LATE = (404, b'{"error":"The requested date is past the title\'s most recent issue date of 2026-08-27."}')


def section_xml(number, *paragraphs, notice=""):
    body = "".join(each if each.startswith("<") else f"<P>{each}</P>" for each in paragraphs)
    notice = notice and f"<XREF>{notice}</XREF>"
    return f'<DIV8 N="{number}" TYPE="SECTION"><HEAD>§ {number} Masts.</HEAD>{notice}{body}</DIV8>'


class Service:
    def __init__(self):
        self.url = ""
        self.as_of = AS_OF
        self.rows = []
        self.texts = {}  # by section and first day, with None once it is removed
        self.page_rows = 1_000
        self.counts_pages = True
        self.scripted = {}  # by a part of the URL: the replies to give first, each a status, a body and perhaps headers
        self.asked = []

    def add(self, number, day, xml, *, issued=None, substantive=True):
        self.texts.setdefault(number, {})[day] = xml
        dates = {"date": day, "amendment_date": day, "issue_date": issued or day}
        row = {"identifier": number, "part": number.partition(".")[0], "type": "section"}
        self.rows.insert(0, dates | row | {"substantive": substantive, "removed": xml is None})

    def _versions(self, query):
        rows = [row for row in self.rows if row["part"] == query["part"]]
        rows = [row for row in rows if query.get("section") in (None, row["identifier"])]
        start, pages = (int(query.get("page", 1)) - 1) * self.page_rows, -(-len(rows) // self.page_rows)
        meta = {"total_pages": str(pages)} if pages > 1 and self.counts_pages else {}
        return {"content_versions": rows[start : start + self.page_rows], "meta": meta}

    def answer(self, url, headers):
        self.asked.append((url, headers))
        for part, replies in self.scripted.items():
            if part in url and replies:
                return replies.pop(0)
        path, query = urlsplit(url).path.removeprefix("/api/versioner/v1/"), dict(parse_qsl(urlsplit(url).query))
        if path == "titles.json":
            titles = [{"number": 35, "up_to_date_as_of": None}, {"number": 47, "up_to_date_as_of": self.as_of}]
            return 200, json.dumps({"titles": titles}).encode()
        if path.startswith("versions/"):
            return 200, json.dumps(self._versions(query)).encode()
        if not path.startswith("full/"):
            return 404, b"<html>Not found</html>"
        if "gzip" not in headers.get("Accept-Encoding", ""):
            return 406, b"This endpoint requires response compression."
        day, texts = path.split("/")[1], self.texts.get(query["section"], {})
        xml = texts.get(max((each for each in texts if each <= day), default=None))
        return TOO_LATE if day > self.as_of else (200, xml.encode()) if xml else NO_CONTENT


@contextmanager
def serving_ecfr():
    service = Service()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, body, *headers = service.answer(self.path, dict(self.headers))
            body = gzip.compress(body)
            self.send_response(status)
            for name, value in ({"Content-Encoding": "gzip", "Content-Length": len(body)} | dict(*headers)).items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        service.url = f"http://127.0.0.1:{server.server_port}"
        try:
            yield service
        finally:
            server.shutdown()
