"""Measure what ten officers add in Luxembourg, and what contraflow on Skyway adds in Paradise."""

import json
from pathlib import Path

from benchmarks.plan_runs import arguments, measured_plan, print_table

# From Wagstaff Road down to the exit, through the town.
SKYWAY = [[-121.6063, 39.7777], [-121.6222, 39.7625], [-121.6361, 39.7471], [-121.7036, 39.7184]]
SETUP_S = 1800
CENTRE, PARADISE = "luxembourg/centre.json", "paradise/open.json"
OPTIMIZED = ["--method", "optimized", "--rounds", "2"]
METERED = ["--method", "metered", "--max-routes", "3"]
RUNS = {
    "centre": (CENTRE, OPTIMIZED),
    "centre-officers": (CENTRE, [*OPTIMIZED, "--officers", "10"]),
    "paradise-nearest": (PARADISE, ["--method", "nearest"]),
    "skyway-nearest": (PARADISE, ["--method", "nearest"]),
    "paradise-metered": (PARADISE, METERED),
    "skyway-metered": (PARADISE, METERED),
    "paradise-suggested": (PARADISE, ["--method", "nearest", "--contraflow", "1"]),
}


def with_skyway(case: Path, work: Path) -> Path:
    document = json.loads(case.read_text("utf-8"))
    for key in ("network", "shelters"):
        document[key] = str((case.parent / document[key]).resolve())
    document["zones"]["file"] = str((case.parent / document["zones"]["file"]).resolve())
    line = {"type": "LineString", "coordinates": SKYWAY}
    document["contraflow"] = [{"id": "Skyway", "geometry": line, "setup_s": SETUP_S}]
    work.mkdir(parents=True, exist_ok=True)
    (path := work / "skyway.scenario.json").write_text(json.dumps(document), "utf-8")
    return path


def main() -> None:
    args, rows, suggestions = arguments(__doc__, RUNS), [], []
    for name in args.only:
        case, flags = RUNS[name]
        scenario = args.data / "cases" / case
        scenario = with_skyway(scenario, args.work) if name.startswith("skyway") else scenario
        run = measured_plan(args, name, scenario, flags)
        summary = run["summary"]
        rows.append(
            {
                "Run": name,
                "Clearance s": summary["clearance_s"],
                "Replayed s": run["referee"]["clearance_s"],
                "Model": summary["fidelity"],
                "90% s": summary["p90_s"],
                "Mean s": summary["mean_evacuation_s"],
                "Faults": len(run["referee"]["faults"]),
                "CPU s": run["cpu_s"],
            }
        )
        suggestions += [
            {
                "Run": name,
                "Suggestion": each["name"],
                "Adopted": each["adopted"],
                "Minutes saved": str(each["minutes_saved"]),
                "Mean minutes saved": str(each["mean_minutes_saved"]),
            }
            for each in (summary.get("control") or {}).get("suggestions", ())
        ]
    print_table(rows)
    if suggestions:
        print()
        print_table(suggestions)


if __name__ == "__main__":
    main()
