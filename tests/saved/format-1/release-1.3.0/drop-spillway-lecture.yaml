# The worked example of Sahoo's NPTEL lecture 35, with drain a. The lecture has t1 = 1.90, after adding
# 1.52 + 0.25 as 1.75. It describes no concrete and no tailwater, so the verdict is incomplete.
format: 1
title: Cutoff of a gully drop
structure:
  type: drop_spillway
  discharge: 5.83
  weir_length: 4
  drop: 2.44
  apron_length: 4.14
  apron_thickness: 0.25
  toe_wall_depth: 0.91
  cutoff_depth: auto
  backfill: {case: C, water_table: high, relative_permeability: equal, drain: a}
layers:
  - {name: foundation, soil: well_graded, clay_content: 20%}
