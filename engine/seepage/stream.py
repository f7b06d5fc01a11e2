"""The stream function: the field whose contours are the flow lines."""

import numpy as np
from scipy.sparse import csr_matrix

from .arrays import Flags, Floats, cross
from .domain import OPEN
from .elements import Space, factorise
from .triangulation import groups, shared_sides


def stream_function(space: Space, k: Floats, heads: Floats, wet: Flags) -> Floats:
    """The function whose curl best fits the flux, constant along each impervious boundary.

    It rises to the left of the flow. A fit needs no path round the boundary, so buried walls and any
    number of inlets need no special care. Dry triangles are left out, and their nodes are NaN.
    """
    cells = space.cells
    conjugate = space.stiffness(wet[:, None] / k[:, ::-1])
    load = np.bincount(space.dofs[wet].ravel(), _loads(space, heads)[wet].ravel(), space.size)

    sealed = ~np.isin(cells.mesh.tags, OPEN)
    sealed.ravel()[np.concatenate(shared_sides(cells.mesh.triangles))] = False
    owners, sides = np.nonzero(sealed & wet[:, None])
    along = space.dofs[owners][space.reference.on_side[sides]].reshape(-1, space.reference.degree + 1)
    tied = groups(space.size, along[:, :-1].ravel(), along[:, 1:].ravel())
    spread = csr_matrix((np.ones(space.size), (np.arange(space.size), tied)))
    matrix = spread.T @ conjugate @ spread

    linked = tied[space.dofs[wet]]
    bodies = groups(matrix.shape[0], linked[:, :-1].ravel(), linked[:, 1:].ravel())
    # Each body of water is held at zero where the soil is tightest: round-off there would swamp the rest.
    order = np.lexsort((-matrix.diagonal(), bodies))
    free = np.ones(len(bodies), dtype=bool)
    free[order[np.unique(bodies[order], return_index=True)[1]]] = False
    values = np.zeros(len(bodies))
    values[free] = factorise(matrix[free][:, free]).solve((spread.T @ load)[free])
    return np.where(np.isin(tied, linked), values[tied], np.nan)


def _loads(space: Space, heads: Floats) -> Floats:
    """The integral of each shape function's curl against the driving gradient."""
    cells, products = space.cells, space.reference.products
    local = heads[space.dofs] - heads[space.dofs[:, :1]]
    handed = np.sign(cross(cells.gradients[:, 1], cells.gradients[:, 2]))
    twist = products[:, 0, 1] - products[:, 1, 0]
    return np.asarray(np.einsum("tc,cij,tj->ti", cells.breadth * handed[:, None], twist, local))
