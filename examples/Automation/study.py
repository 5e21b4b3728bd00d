"""Builds a model, runs it and reads its statistics: python study.py [path of logictools]."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

LOCATIONS, ENTITIES, ARRIVALS, VARIABLES, MACROS, GENERAL, PROCESSES, ROUTINGS, OPTIONS = 1, 2, 6, 9, 11, 18, 19, 20, 23
ENTITY_ACTIVITY, EXITS, TIME_IN_SYSTEM = 9, 1, 3
ENDED_EARLY, COMPLETED, PAUSED = 7, 8, 9


class LogicTools:
    """A client of `logictools serve`."""

    def __init__(self, program: str) -> None:
        self.server: Any = subprocess.Popen([program, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.status = 0

    def call(self, method: str, *params: object) -> Any:
        self._send({"id": method, "method": method, "params": params})
        while "method" in (message := self._receive()):
            pass
        answer = message.get("result") or message["error"]
        if answer["code"] != 0:
            raise RuntimeError(f"{method}: {answer['message']}")
        return answer.get("value")

    def append(self, table: int, fields: dict[int, str]) -> None:
        self.call("AppendRecord", table)
        for field, text in fields.items():
            self.call("SetStringFieldValue", table, field, text)

    def wait_for(self, status: int) -> None:
        while self.status != status:
            self._receive()
            if self.status == ENDED_EARLY:
                raise RuntimeError("the simulation has failed")

    def _send(self, message: dict[str, object]) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def _receive(self) -> Any:
        length = int(self.server.stdout.readline().split(b":")[1])
        while self.server.stdout.readline().strip():
            pass
        message = json.loads(self.server.stdout.read(length))
        method, params = message.get("method"), message.get("params")
        if method == "StatusChanged":
            self.status = params["status"]
        elif method == "InputTextPrompt":
            print(params["message"], "4")
            self._send({"id": message["id"], "result": {"action": 1, "value": "4"}})
        elif method in ("RunError", "TranslationError"):
            print(params["description"], file=sys.stderr)
        return message


tools = LogicTools(sys.argv[1] if len(sys.argv) > 1 else "logictools")
tools.call("New")
tools.append(LOCATIONS, {2: "Press"})
tools.append(ENTITIES, {2: "Blank"})
tools.append(VARIABLES, {2: "Cycle"})
tools.append(MACROS, {1: "Gap", 2: "20"})
tools.append(ARRIVALS, {1: "Blank", 2: "Press", 7: "Gap"})
tools.append(PROCESSES, {1: "Blank", 3: "Press", 4: "Wait Cycle"})
tools.append(ROUTINGS, {6: "Blank", 7: "Exit"})
tools.call("SetStringFieldValue", GENERAL, 5, 'Prompt "Minutes for a blank?", Cycle')
tools.call("SetStringFieldValue", OPTIONS, 3, "8")
tools.call("SetMacro", "Gap", "10")

tools.call("PauseAt", 3600)
tools.call("Simulate")
tools.wait_for(PAUSED)
print("Exits after an hour:", tools.call("GetStatValue", ENTITY_ACTIVITY, 1, EXITS))
tools.call("Resume")
tools.wait_for(COMPLETED)

with tempfile.TemporaryDirectory() as folder:
    results = str(Path(folder, "results.csv"))
    tools.call("SaveResults", results)
    tools.call("OpenFile", results)
for column in (EXITS, TIME_IN_SYSTEM):
    tools.call("SelectData", 1, 1, 1, ENTITY_ACTIVITY, column, 1)
    print(tools.call("RecordName"), tools.call("FieldName"), tools.call("GetValue"))
tools.call("Quit")
tools.server.wait()
