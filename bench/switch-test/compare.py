"""Compares `tollbook export calls` with the log of SIPp's caller, and exits with 1 if they differ.

    python3 bench/switch-test/compare.py SIPP_LOG EXPORT_CSV
"""
import csv
import math
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from pathlib import Path

HERE = Path(__file__).resolve().parent
PER_MINUTE = Decimal("0.14")  # Hardy's Anytime-Anywhere Savings Plan, in whole minutes
# Kamailio drops the fraction from both of a call's stamps.
LENGTH_TOLERANCE = 1
# The dropped fraction, and the time that the answer takes to reach the caller.
ANSWER_TOLERANCE = 1.5


@dataclass
class Call:
    """A call as SIPp saw it, with the time of each event in epoch seconds."""
    calling: str
    called: str
    events: dict = field(default_factory=dict)

    @property
    def answered(self):
        return "answered" in self.events

    @property
    def complete(self):
        return {"answered", "ended"} <= self.events.keys() or bool({"busy", "cancelled"} & self.events.keys())

    @property
    def seconds(self):
        return self.events["ended"] - self.events["answered"]

    @property
    def minutes(self):
        return math.ceil(self.seconds / 60)


def read_calls(path):
    calls = {}
    for line in Path(path).read_text().splitlines():
        call_id, calling, called, event, *_, epoch = line.split()
        calls.setdefault(call_id, Call(calling, called)).events[event] = float(epoch)
    return calls


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def outcome(row):
    return f"{row['status']} {row['reason']}".strip()


def describe(row):
    detail = f": {row['detail']}" if row["detail"] else ""
    return f"{outcome(row)} ({Path(row['file']).name}, record {row['record']}{detail})"


def call_differences(call, rows, accounts):
    """How the records with one Call-ID, other than the joined ones, differ from that call."""
    if not call.complete:
        yield "SIPp did not see it end"
        return
    wanted = "rated" if call.answered else "skipped unanswered"
    if [outcome(row) for row in rows] != [wanted]:
        yield f"expected one record, {wanted}; found {', '.join(map(describe, rows)) or 'none'}"
        return
    row = rows[0]
    texts = {"calling": call.calling, "called": call.called}
    if call.answered:
        texts |= {"item": call.calling, "account": accounts[call.calling]}
    for column, expected in texts.items():
        if row[column] != expected:
            yield f"{column} is {row[column] or 'blank'}, expected {expected}"
    if not call.answered:
        return
    if not row["duration"] or abs(float(row["duration"]) - call.seconds) > LENGTH_TOLERANCE:
        yield f"duration is {row['duration'] or 'blank'}, but SIPp talked for {call.seconds:.2f} s"
    answer = datetime.fromisoformat(row["answer_time"].replace("Z", "+00:00")).timestamp()
    if abs(answer - call.events["answered"]) > ANSWER_TOLERANCE:
        yield f"answer_time is {answer - call.events['answered']:+.2f} s from SIPp's"
    for column, expected in {"billed_seconds": call.minutes * 60, "charge": call.minutes * PER_MINUTE}.items():
        if not row[column] or Decimal(row[column]) != expected:
            yield f"{column} is {row[column] or 'blank'}, expected {expected}"


def differences(calls, rows):
    planned = sum(";" in line and not line.startswith("#") for line in (HERE / "calls.csv").read_text().splitlines())
    if len(calls) != planned:
        yield f"SIPp logged {len(calls)} calls of the {planned} in calls.csv"

    joined = 0
    by_call = defaultdict(list)
    for row in rows:
        if outcome(row) == "skipped joined":
            joined += 1
        elif row["call_id"] in calls:
            by_call[row["call_id"]].append(row)
        elif outcome(row) != "skipped not-a-call":
            yield f"{row['call_id'] or 'no call_id'}: SIPp placed no such call; found {describe(row)}"

    accounts = {line["number"]: line["account"] for line in read_csv(HERE / "lines.csv")}
    for call_id, call in calls.items():
        for difference in call_differences(call, by_call[call_id], accounts):
            yield f"{call_id} ({call.calling} to {call.called}): {difference}"

    byes = sum("ended" in call.events for call in calls.values())
    if joined != byes:
        yield f"{joined} records are skipped as joined, expected {byes}, one for each BYE"


def main(sipp_log, export):
    calls = read_calls(sipp_log)
    found = list(differences(calls, read_csv(export)))
    name = Path(export).stem
    if found:
        print(f"{name}: differs from SIPp's log", *found, sep="\n  ")
        return 1
    minutes = [call.minutes for call in calls.values() if call.answered]
    print(f"{name}: all {len(calls)} calls agree with SIPp's log: {len(minutes)} rated, "
          f"for {sum(minutes)} minutes and ${sum(minutes) * PER_MINUTE}, and {len(calls) - len(minutes)} unanswered")
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
