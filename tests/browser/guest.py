"""A visitor without a browser, so that thirty fit on one machine.

It sends a real server what the page would send: runs over Streamlit's own WebSocket, and edits as
direct requests.
"""

import contextlib
import gzip
import json
from http.client import HTTPConnection
from urllib.parse import urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from tests.browser.harness import HOST

PATIENCE = 120  # Seconds.


class Guest(contextlib.ExitStack):
    def __init__(self, server, query="", page=""):
        super().__init__()
        address = f"{server.url.replace('http', 'ws')}/_stcore/stream"
        options = {"proxy": None, "max_size": None, "max_queue": None, "ping_interval": None}
        self._socket = self.enter_context(
            connect(address, subprotocols=["streamlit"], open_timeout=PATIENCE, **options)
        )
        self._http = HTTPConnection(HOST, server.port, timeout=PATIENCE)
        self.callback(self._http.close)
        self.query, self.page = query, page
        self.toasts = []
        self.rerun()

    def rerun(self):
        """Have Streamlit run the page, and take what it brings."""
        request = BackMsg()
        request.rerun_script.query_string = self.query
        request.rerun_script.page_name = self.page
        self._socket.send(request.SerializeToString())
        while not (message := ForwardMsg.FromString(self._socket.recv(PATIENCE))).HasField(
            "script_finished"
        ):
            self._note(message)

    def edit(self, **changes):
        """Change fields of the drawing, and wait for the count."""
        self.drawing, self.revision = self.drawing | changes, self.revision + 1
        return self.send(revision=self.revision, drawing=self.drawing)

    def send(self, **fields):
        count = self.ask("count", edit={"origin": self.origin} | fields)
        self.link = urlencode(count["query"])
        return count

    def ask(self, name, **fields):
        return json.loads(self.fetch(name, **fields))

    def fetch(self, name, **fields):
        status, content = self.post(name, json.dumps({"visit": self.visit} | fields).encode())
        assert status == 200, content
        return content

    def post(self, name, body):
        try:
            response = self._response(name, body)
        except ConnectionError:  # The server closes a connection that has been idle.
            self._http.close()
            response = self._response(name, body)
        content = response.read()
        is_packed = response.getheader("Content-Encoding") == "gzip"
        return response.status, gzip.decompress(content) if is_packed else content

    def _response(self, name, body):
        self._http.request("POST", f"/direct/{name}", body)
        return self._http.getresponse()

    def _note(self, message):
        element = message.delta.new_element
        if message.HasField("page_info_changed"):
            self.query = message.page_info_changed.query_string
        elif element.HasField("toast"):
            self.toasts.append(element.toast.body)
        elif element.HasField("bidi_component"):
            data = json.loads(element.bidi_component.json)
            page = json.loads(data["payload"])
            if data["module"] == "draw/main.js":
                self.visit, self.origin = page["visit"], page["origin"]
                self.revision, self.drawing = page["revision"], page["drawing"]
            elif data["module"] == "steps/main.js":
                self.visit, self.stages = page["visit"], page["stages"]
