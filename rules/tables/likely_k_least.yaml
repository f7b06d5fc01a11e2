title: Least likely permeability of a soil class
source: This product's choice, about ten times wider than the usual ranges. A k outside the range raises a warning. The range also decides which classes are credible for a soil with no class.
unit: m/s
take: lowest
rows:
  - {soil: [fine_gravel, medium_gravel, coarse_gravel, boulders, clean_gravel], value: 1e-5}
  - {soil: [medium_sand, coarse_sand], value: 1e-6}
  - {soil: [fine_sand, clean_sand], value: 1e-7}
  - {soil: [very_fine_sand_or_silt, well_graded], value: 1e-10}
  - {soil: [soft_clay, medium_clay, firm_clay, hard_clay, hardpan], value: 1e-13}
