"""Lagrange elements of scikit-fem on a mesh: their numbering, matrices and values."""

import math
from functools import cache, cached_property

import numpy as np
from scipy.sparse import coo_matrix, csc_matrix, csr_matrix
from scipy.sparse.linalg import SuperLU, splu
from skfem import ElementTriP1, ElementTriP2, ElementTriP3, ElementTriP4, MeshTri
from skfem.assembly import Dofs
from skfem.quadrature import get_quadrature_tri

from .arrays import Flags, Floats, Ints, cross
from .cross_section import SolveError
from .domain import Domain
from .triangulation import SIDES, Triangulation, groups


class Reference:
    """One element, with its integrals worked out once: that is what makes assembly a single product."""

    def __init__(self, degree: int) -> None:
        self.degree = degree
        self.element = (ElementTriP1, ElementTriP2, ElementTriP3, ElementTriP4)[degree - 1]()
        nodes = self.element.doflocs
        self.on_side: Flags = np.abs(_barycentric(nodes).T) < 1e-9
        self._powers = np.array([(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)])
        self._coefficients = np.linalg.inv(self._monomials(nodes, self._powers))
        points, weights = get_quadrature_tri(2 * degree)
        slopes = np.array([self.element.lbasis(points, index)[1] for index in range(len(nodes))])
        weighted = weights[:, None] * _barycentric(points.T)
        self.products: Floats = np.einsum("qc,iaq,jbq->cabij", weighted, slopes, slopes)

    def values(self, weights: Floats) -> Floats:
        """Each shape function at points given by their barycentric weights."""
        return self._monomials(weights[:, 1:], self._powers) @ self._coefficients

    def slopes(self, weights: Floats, axis: int) -> Floats:
        lowered = np.maximum(self._powers - np.eye(2, dtype=int)[axis], 0)
        slopes: Floats = self._monomials(weights[:, 1:], lowered) * self._powers[:, axis] @ self._coefficients
        return slopes

    @staticmethod
    def _monomials(points: Floats, powers: Ints) -> Floats:
        x, z = (np.vander(column, powers.max() + 1, increasing=True) for column in points.T)
        return np.asarray(x[:, powers[:, 0]] * z[:, powers[:, 1]], dtype=float)


def _barycentric(points: Floats) -> Floats:
    return np.column_stack([1 - points.sum(axis=1), points])


reference = cache(Reference)


class Cells:
    """The shapes of a mesh's triangles. `gradients[t, i]` is that of the weight of corner i.

    `breadth`, at each corner, is a metre or the whole circle about the axis.
    """

    def __init__(self, ground: Domain, mesh: Triangulation) -> None:
        self.mesh = mesh
        self.corners = mesh.points[mesh.triangles]
        sides = self.corners[:, SIDES[:, 1]] - self.corners[:, SIDES[:, 0]]
        twice = cross(sides[:, 1], sides[:, 2])
        if not twice.all():
            raise SolveError("Part of the section is too thin to be meshed.")
        radii = ground.right - self.corners[:, :, 0]
        self.breadth: Floats = math.tau * radii if ground.section.axisymmetric else np.ones_like(radii)
        self.areas = np.abs(twice) / 2
        self.gradients: Floats = sides[:, :, ::-1] * (-1, 1) / twice[:, None, None]
        self.topology = MeshTri(*(np.ascontiguousarray(table.T) for table in (mesh.points, mesh.triangles)))

    def bodies(self, passable: Flags | None = None) -> Ints:
        """Label the nodes, alike if a path through the soil, by passable nodes only, joins them."""
        pairs = self.mesh.triangles[:, SIDES].reshape(-1, 2).T
        if passable is not None:
            pairs = pairs[:, passable[pairs].all(axis=0)]
        return groups(len(self.mesh.points), *pairs)

    @cached_property
    def body_of(self) -> Ints:
        """That label, for each triangle."""
        return self.bodies()[self.mesh.triangles[:, :1]]

    def weights(self, cells: Ints, points: Floats) -> Floats:
        """Barycentric weights, each measured from the side on which it vanishes."""
        offsets = points[..., None, :] - self.corners[cells][:, SIDES[:, 0]]
        return np.asarray(np.einsum("tia,tia->ti", self.gradients[cells], offsets))


class Space:
    """Continuous polynomials of one degree. The mesh's nodes are its first unknowns."""

    def __init__(self, cells: Cells, degree: int) -> None:
        self.cells, self.reference = cells, reference(degree)
        numbering = Dofs(cells.topology, self.reference.element)
        self.dofs: Ints = numbering.element_dofs.T.astype(np.intp)
        self.size = int(numbering.N)

    def on(self, sides: Flags) -> Flags:
        """The unknowns on the chosen sides of the triangles."""
        chosen = np.zeros(self.size, dtype=bool)
        chosen[self.dofs[sides @ self.reference.on_side]] = True
        return chosen

    def stiffness(self, k: Floats, breadth: Floats | None = None) -> csr_matrix:
        """`k` is (kx, kz) for each triangle; `breadth`, across the section, is given at its corners."""
        gradients = self.cells.gradients[:, 1:]
        metric = np.einsum(
            "tad,tbd->tab", gradients * (2 * self.cells.areas[:, None] * k)[:, None], gradients
        )
        breadth = np.ones((len(k), 3)) if breadth is None else breadth
        factors = (breadth[:, :, None, None] * metric[:, None]).reshape(len(k), 12)
        # Not a matrix product: threaded BLAS is slower here, and its last bits depend on the thread count.
        return self.assemble(np.einsum("tc,cn->tn", factors, self.reference.products.reshape(12, -1)))

    def assemble(self, blocks: Floats) -> csr_matrix:
        count, dofs = self.dofs.shape[1], self.dofs.astype(np.int32)
        rows, columns = np.repeat(dofs, count, axis=1).ravel(), np.tile(dofs, count).ravel()
        return coo_matrix((blocks.ravel(), (rows, columns)), shape=(self.size, self.size)).tocsr()

    def evaluate(self, values: Floats, cells: Ints, weights: Floats) -> Floats:
        """Interpolating differences keeps a constant field exactly constant."""
        local = values[self.dofs[cells]]
        return np.asarray(local[:, 0] + ((local - local[:, :1]) * self.reference.values(weights)).sum(axis=1))

    def gradient(self, values: Floats, cells: Ints, weights: Floats) -> Floats:
        local = values[self.dofs[cells]]
        slopes = [((local - local[:, :1]) * self.reference.slopes(weights, a)).sum(axis=1) for a in (0, 1)]
        return np.asarray(np.einsum("at,tad->td", slopes, self.cells.gradients[cells, 1:]))


class Links:
    """A stiffness matrix as flows between pairs of unknowns, which conserve water whatever the round-off."""

    def __init__(self, matrix: csr_matrix) -> None:
        rows = np.repeat(np.arange(matrix.shape[0]), np.diff(matrix.indptr))
        upper = np.flatnonzero(matrix.indices > rows)
        self._rows, self._columns, self._values = (
            rows[upper],
            matrix.indices[upper].astype(np.intp),
            matrix.data[upper],
        )

    def sources(self, heads: Floats) -> Floats:
        """The water that each unknown must be given to hold these heads."""
        flows, count = self._values * (heads[self._columns] - heads[self._rows]), len(heads)
        return np.asarray(
            np.bincount(self._rows, flows, count) - np.bincount(self._columns, flows, count), dtype=float
        )


def factorise(matrix: csr_matrix | csc_matrix) -> SuperLU:
    """The matrices here need no pivoting, so a symmetric ordering keeps the factors sparse."""
    try:
        return splu(
            matrix.tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            relax=1,
            panel_size=4,
            options={"SymmetricMode": True},
        )
    except RuntimeError as error:
        raise SolveError("The seepage equations have no single solution.") from error
