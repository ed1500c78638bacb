"""Writes synthetic DLIS and LIS files of plain four-byte floats. The first column is the depth in metres."""
import struct

import numpy as np

RECORD_BYTES = 8000


def names(values):
    return ["DEPT", *(f"C{k}" for k in range(1, values.shape[1]))]


def write_dlis(path, values):
    """RP66 version 1: one frame, and one segment for each of its rows."""
    def ident(text):
        return bytes([len(text)]) + text.encode()

    def name(text):
        return b"\1\0" + ident(text)

    def attribute(label, code):
        return b"\x34" + ident(label) + bytes([code])

    def visible(body):
        return struct.pack(">H", len(body) + 4) + b"\xff\1" + body

    def table(kind, set_type, body):
        body = b"\xf0" + ident(set_type) + body
        padding = b"\1" * (len(body) % 2)
        return visible(struct.pack(">HBB", len(body + padding) + 4, 0x80 | len(padding), kind) + body + padding)

    channels = b"".join(b"\x70" + name(column) + b"\x21\2\x21" + ident("m" if column == "DEPT" else "") for column in names(values))
    head = (b"   1V1.00RECORD 8192Synthetic".ljust(80)
            + table(0, "FILE-HEADER", attribute("ID", 20) + b"\x70" + name("0"))
            + table(1, "ORIGIN", attribute("WELL-NAME", 20) + b"\x70" + name("O") + b"\x21" + ident("SYNTHETIC"))
            + table(3, "CHANNEL", attribute("REPRESENTATION-CODE", 15) + attribute("UNITS", 27) + channels)
            + table(4, "FRAME", attribute("CHANNELS", 23) + attribute("INDEX-TYPE", 19) + b"\x70" + name("ALL")
                    + bytes([0x29, values.shape[1]]) + b"".join(map(name, names(values))) + b"\x21" + ident("BOREHOLE-DEPTH")))
    rows = np.zeros(len(values), [("length", ">u2"), ("flags", ">u2"), ("frame", "S6"), ("number", ">u4"), ("values", ">f4", values.shape[1])])
    rows["length"], rows["frame"], rows["values"] = rows.itemsize, name("ALL"), values
    rows["number"] = 0xC000_0001 + np.arange(len(values))
    step = RECORD_BYTES // rows.itemsize
    path.write_bytes(head + b"".join(visible(rows[top:top + step].tobytes()) for top in range(0, len(rows), step)))


def write_lis(path, values):
    """LIS 79, for values above 0, in its own floating point (code 68)."""
    def record(kind, body):
        return struct.pack(">HHBB", len(body) + 6, 0, kind, 0) + body

    def channel(column):
        return column.encode().ljust(18) + (b"M" if column == "DEPT" else b"").ljust(4) + struct.pack(">6xH3xBB5x", 4, 1, 68)

    logged_downward, end_of_entries = bytes([4, 1, 66, 255]), bytes([0, 0, 66])
    head = record(128, b"SYNTH .001".ljust(56)) + record(64, logged_downward + end_of_entries + b"".join(map(channel, names(values))))
    fraction, exponent = np.frexp(values)
    words = ((exponent + 128) << 23 | (fraction * 2**23).astype(np.int32)).astype(">u4")
    step = RECORD_BYTES // words[0].nbytes
    path.write_bytes(head + b"".join(record(0, words[top:top + step].tobytes()) for top in range(0, len(words), step)))
