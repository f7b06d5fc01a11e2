title: Greatest likely permeability of a soil class
source: This product's choice, about ten times wider than the usual ranges. A k outside the range raises a warning. The range also decides which classes are credible for a soil with no class.
unit: m/s
take: highest
rows:
  - {soil: [fine_gravel, medium_gravel, coarse_gravel, boulders, clean_gravel], value: 10}
  - {soil: [medium_sand, coarse_sand, clean_sand], value: 5e-2}
  - {soil: fine_sand, value: 5e-3}
  - {soil: [very_fine_sand_or_silt, well_graded], value: 5e-4}
  - {soil: [soft_clay, medium_clay, firm_clay, hard_clay, hardpan], value: 1e-6}
