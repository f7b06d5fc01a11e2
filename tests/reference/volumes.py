"""A rectangular pit by finite volumes on cubes, which shares nothing with the product's solver."""

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import cg


def _on_cubes(per_metre, half, outside, depth, floor, tip, soils, blanket):
    """Under a unit head, with the bed at 0. `soils` has each layer's bottom, kx and kz."""
    h = 1 / per_metre
    x, y, z = np.meshgrid(
        *(np.arange(-outside + h / 2, side, h) for side in half), np.arange(-h / 2, -depth, -h), indexing="ij"
    )
    inside = (x > 0) & (y > 0)
    soil = ~(inside & (z > floor))
    layer = sum((z < bottom).astype(int) for bottom, _, _ in soils)
    kx, kz = np.array(soils)[layer, 1], np.array(soils)[layer, 2]
    number = np.cumsum(soil).reshape(soil.shape) - 1
    links = []
    for axis, k in enumerate((kx, kx, kz)):
        a, b = ((slice(None),) * axis + (part,) for part in (slice(None, -1), slice(1, None)))
        joined = soil[a] & soil[b] & ~((inside[a] != inside[b]) & (z[a] > tip))
        links.append((number[a][joined], number[b][joined], (2 * h / (1 / k[a] + 1 / k[b]))[joined]))
    first, second, conductance = map(np.concatenate, zip(*links, strict=True))
    matrix = coo_matrix((conductance, (first, second)), shape=(soil.sum(),) * 2).tocsr()
    matrix += matrix.T
    inlet = (2 * h * kz * (z > -h) * (np.minimum(x, y) < -blanket))[soil]
    outlet = (2 * h * kz * inside * (abs(z - floor + h / 2) < h / 4))[soil]
    diagonal = np.asarray(matrix.sum(axis=1)).ravel() + inlet + outlet
    solved, failed = cg(diags(diagonal) - matrix, inlet, M=diags(1 / diagonal), rtol=1e-11, maxiter=20000)
    assert not failed
    heads = np.where(soil, solved[number], np.nan)
    corner = heads[inside & (x < h) & (y < h) & (abs(z - floor + h / 2) < h / 4)].item()
    prism = heads[inside & (np.maximum(x, y) < (floor - tip) / 2) & (abs(z - tip) < h)].mean()
    return np.array([2 * corner / h, prism, 4 * outlet @ solved])


def pit(**shape):
    """The corner's exit gradient and prism head, and the whole flow, with the errors in h and h^2 taken out."""
    coarse, middle, fine = (_on_cubes(per_metre, **shape) for per_metre in (2, 4, 8))
    return (8 * fine - 6 * middle + coarse) / 3
