"""What Poreline is measured against: the same work in NumPy."""
import numpy as np
from scipy.optimize import nnls

ROWS, CURVES, HEADER_LINES = 1_000_000, 20, 30
# The same as in Throughput.Mixtures.
RESPONSES = np.array([[2.65, 2.71, 2.87, 2.45, 1], [-0.04, 0, 0.025, 0.35, 1], [4.8, 13.8, 9, 8.4, 0.4], [55.5, 47.5, 43.5, 90, 189]])
UNCERTAINTIES = np.array([0.02, 0.02, 0.6, 3])


def large_log():
    """Synthetic values: a depth and 19 curves, with a null in every hundred values."""
    rng = np.random.default_rng(1)
    values = rng.uniform(0, 3000, (ROWS, CURVES))
    values[rng.random(values.shape) < 0.01] = -999.25
    values[:, 0] = 100 + 0.01 * np.arange(ROWS)
    return values


def write(path, values):
    """A LAS of 220 MB: 20 columns of 11 characters."""
    header = ["~Version", "VERS. 2.0 :", "WRAP. NO :", "~Well", "STRT.M 100 :", "STOP.M 10099.99 :", "STEP.M 0.01 :",
              "NULL. -999.25 :", "~Curve", "DEPT.M :", *(f"C{k}. :" for k in range(1, CURVES)), "~A"]
    assert len(header) == HEADER_LINES
    np.savetxt(path, values, fmt="%10.4f", header="\n".join(header), comments="")


def read(path):
    return np.loadtxt(path, skiprows=HEADER_LINES)


def read_well(path):
    """The curves of a LAS that Poreline wrote, by mnemonic."""
    head, data = path.read_text().split("~A")
    lines = head.split("~C")[1].split("~")[0].splitlines()[1:]
    names = [line.split(".")[0].strip() for line in lines if line.strip() and not line.startswith("#")]
    return dict(zip(names, np.ascontiguousarray(np.loadtxt(data.splitlines()[1:]).T)))


def compute(well):
    """Vsh, neutron-density porosity, Archie, elastic logs and Kf, calibrated on the same water pick.

    Only the formulas: Poreline also screens, flags and explains each sample.
    """
    gr, rho, water = well["GR"], well["RHOB"], slice(*np.searchsorted(well["DEPT"], [2626, 2652]))
    clean, shale = np.percentile(gr[::250], [5, 90])
    vsh = np.clip((gr - clean) / (shale - clean), 0, 1)
    density, neutron = (2.65 - rho) / 1.65, well["NPHI"] + 0.04 - 0.24 * vsh
    phit = np.clip(np.where(neutron < density, np.sqrt((density**2 + neutron**2) / 2), density), 0.001, 0.6)
    phie = np.maximum(phit - 0.11 * vsh, 0)
    m, n = 2.0, 2.0
    rw = np.median(well["RT"][water] * phit[water] ** m)
    sw = np.minimum((rw / (well["RT"] * phit**m)) ** (1 / n), 1)
    vp, vs = 304.8 / well["DT"], 304.8 / well["DTS"]
    ratio = vp / vs
    shear = rho * vs**2
    bulk = rho * vp**2 - 4 / 3 * shear
    poisson = (ratio**2 - 2) / (2 * ratio**2 - 2)
    young = 2 * shear * (1 + poisson)
    mineral = (40 - 15 * vsh + 1 / ((1 - vsh) / 40 + vsh / 25)) / 2
    k, kma, phi = bulk[water], mineral[water], phit[water]
    pore = phi * kma / 2.7
    dry = np.median((k * (pore + 1 - phi) - kma) / (pore + k / kma - 1 - phi) / shear[water]) * shear
    biot, term = 1 - dry / mineral, bulk - dry
    fluid = phit * mineral * term / (biot**2 * mineral - (biot - phit) * term)
    return vsh, phit, phie, sw, ratio, poisson, young, bulk, shear, dry, fluid


def mixtures(samples=100_000):
    """Noisy readings of four logs in random mixtures of quartz, calcite, dolomite, clay and water."""
    rng = np.random.default_rng(1)
    shares = rng.random((samples, 5)) ** 3
    return shares / shares.sum(axis=1, keepdims=True) @ RESPONSES.T + rng.normal(size=(samples, 4)) * UNCERTAINTIES


def solve(readings):
    """The volumes, by a loop over SciPy's nnls. A heavy last row makes them sum to 1."""
    system = np.vstack([RESPONSES / UNCERTAINTIES[:, None], np.full(5, 1e5)])
    sides = np.hstack([readings / UNCERTAINTIES, np.full((len(readings), 1), 1e5)])
    return np.array([nnls(system, side)[0] for side in sides])
