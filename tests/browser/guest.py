"""A visitor of Draw without a browser, so that thirty fit on one machine.

It sends a real server what the page would send, over Streamlit's own WebSocket.
"""

import contextlib
import json

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

PATIENCE = 120  # Seconds.


class Guest(contextlib.ExitStack):
    def __init__(self, server, query=""):
        super().__init__()
        address = f"{server.url.replace('http', 'ws')}/_stcore/stream"
        options = {"proxy": None, "max_size": None, "max_queue": None, "ping_interval": None}
        self._socket = self.enter_context(
            connect(address, subprotocols=["streamlit"], open_timeout=PATIENCE, **options)
        )
        self.query = query
        self.toasts = []
        self._ids = {}
        self._rerun(BackMsg())
        self.draw = self._await("draw/main.js", lambda _: True)

    @property
    def drawing(self):
        return self.draw["editor"]["drawing"]

    @property
    def headline(self):
        return self.draw["answer"]["headline"]

    def edit(self, **changes):
        """Change fields of the drawing, and wait for the answer."""
        revision = self.draw["editor"]["revision"] + 1
        self.send(revision=revision, drawing=self.drawing | changes)
        self.await_revision(revision)

    def send(self, **fields):
        edit = {"origin": self.draw["editor"]["origin"], "tidy": False} | fields
        message = BackMsg()
        widget = message.rerun_script.widget_states.widgets.add()
        widget.id, widget.json_value = self._ids["shell/main.js"], json.dumps({"edit": edit})
        self._rerun(message)

    def await_revision(self, revision):
        self.draw = self._await("draw/main.js", lambda d: d["editor"]["revision"] == revision)

    def gains(self):
        return self._await("draw/gains.js", lambda d: d["stamp"] == self.draw["stamp"])["gains"]

    def _rerun(self, message):
        message.rerun_script.query_string = self.query
        self._socket.send(message.SerializeToString())

    def _await(self, module, is_wanted):
        while True:
            message = ForwardMsg.FromString(self._socket.recv(PATIENCE))
            element = message.delta.new_element
            assert not element.HasField("exception"), element.exception
            if message.HasField("page_info_changed"):
                self.query = message.page_info_changed.query_string
            elif element.HasField("toast"):
                self.toasts.append(element.toast.body)
            elif element.HasField("bidi_component"):
                data = json.loads(element.bidi_component.json)
                self._ids[data["module"]] = element.bidi_component.id
                if data["module"] == module and is_wanted(payload := json.loads(data["payload"])):
                    return payload
