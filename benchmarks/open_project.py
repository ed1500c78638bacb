"""The time to the first drawn well of a project of 100 wells, against that of a project of one."""
import statistics

WELLS, SAMPLES, TIMES = 100, 30_000, 3


def measure(scratch, write_project, until_drawn):
    """The cells of the table's row. `write_project` runs WriteProject, and `until_drawn` times a start on a file."""
    projects = [scratch / f"{count}-wells.poreline" for count in (1, WELLS)]
    for count, project in zip((1, WELLS), projects):
        write_project(count, SAMPLES, project)
    # In turn, so that a change in the machine's load falls on both.
    times = [[until_drawn(project) for project in projects] for _ in range(TIMES)]
    one, many = (statistics.median(column) for column in zip(*times))
    return (f"Open a project of {WELLS} wells of {SAMPLES:,} samples, to the first drawn well",
            f"{many:.2f} s", f"one well {one:.2f} s", f"{many / one:.2f} times", "2 times", many <= 2 * one)
