"""The protocol with a child process. This file is the child too."""

import os

import pytest

from spartite.child import Child, serve

PATIENCE = 60


def answer(request, reply):
    print("A library's chatter", flush=True)
    if "exit" in request:
        os._exit(1)
    for number in range(request["replies"]):
        reply({"number": number, "content": request["content"][::-1]})


@pytest.fixture
def child():
    with Child("tests.test_child") as started:
        yield started
    assert not started.is_alive


def test_replies_and_their_bytes_arrive_in_order_until_one_fails(child):
    content = bytes(range(256)) * 1000
    child.send({"replies": 2, "content": content})
    for number in range(2):
        assert child.receive(PATIENCE) == {"number": number, "content": content[::-1]}
    assert child.receive(0) is None
    child.send({})
    with pytest.raises(ChildProcessError, match="KeyError: 'replies'"):
        child.receive(PATIENCE)


def test_a_child_that_dies_is_reported(child):
    child.send({"exit": True})
    with pytest.raises(ChildProcessError, match="ended early"):
        child.receive(PATIENCE)


def test_a_child_ends_when_its_parent_has_gone(child):
    child._process.stdin.close()
    assert child._process.wait(PATIENCE) == 0


if __name__ == "__main__":
    serve(answer)
