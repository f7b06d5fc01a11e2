# The least and the greatest value that sizing gives each dimension, in metres unless it is a count.
# Each is seepcheck's own default. No source gives it. A project changes one with `sizing: {NAME: {min:, max:}}`.
# The ground and the other dimensions can narrow a range further. A * stands for a name that the user chooses.
base:
  length: {least: 0.5, greatest: 100}
  width: {least: 0.5, greatest: 100}
cofferdam:
  width: {least: 1.5, greatest: 100}
  embedment: {least: 0.6, greatest: 40}
  plug.thickness: {least: 0.3, greatest: 15}  # A drained plug has the range of a filter.
  plug.piles.count: {least: 1, greatest: 1000}
  plug.piles.length: {least: 3, greatest: 60}
  filter.thickness: {least: 0.3, greatest: 6}
  filter.width: {least: 0.5, greatest: 50}
  blanket.length: {least: 0, greatest: 100}
  drawdown: {least: 0.3, greatest: 30}  # By wells, as a remedy
drop_spillway:
  weir_length: {least: 1, greatest: 50}
  apron_length: {least: 1, greatest: 40}
  apron_thickness: {least: 0.2, greatest: 1}
  cutoff_depth: {least: 0.6, greatest: 12}
  toe_wall_depth: {least: 0.6, greatest: 8}
  concrete.heel: {least: 0, greatest: 8}
  concrete.footing_width: {least: 0, greatest: 4}
  concrete.headwall_thickness: {least: 0.2, greatest: 1.2}
  concrete.sidewall_thickness: {least: 0.2, greatest: 1.2}
  concrete.cutoff_thickness: {least: 0.2, greatest: 0.6}
  concrete.toe_wall_thickness: {least: 0.2, greatest: 0.6}
  concrete.sill_thickness: {least: 0.2, greatest: 0.6}
  concrete.notch_depth: {least: 0.3, greatest: 5}
  concrete.sidewall_end_height: {least: 0.3, greatest: 10}
  concrete.end_sill_height: {least: 0.1, greatest: 2}
  concrete.longitudinal_sill_height: {least: 0.1, greatest: 2}
  concrete.headwall_extension: {least: 0.6, greatest: 30}
earth_dam:
  height: {least: 1, greatest: 100}
  crest_width: {least: 2.5, greatest: 50}
  drain.length: {least: 1, greatest: 200}
  drain.height: {least: 0.5, greatest: 30}
  cutoff.depth: {least: 0.6, greatest: 60}
  berm.width: {least: 3, greatest: 120}
  berm.thickness: {least: 0.3, greatest: 6}
  relief_wells.spacing: {least: 5, greatest: 100}
excavation:
  depth: {least: 0.1, greatest: 60}
  drawdown: {least: 0, greatest: 50}
  slab.thickness: {least: 0, greatest: 10}
sheet_pile:
  embedment: {least: 0.6, greatest: 40}
  filter.thickness: {least: 0.3, greatest: 6}
  filter.width: {least: 0.5, greatest: 50}
weir:
  floor.length: {least: 2, greatest: 200}
  floor.thickness: {least: 0.3, greatest: 8}
  cutoffs.*.depth: {least: 0.6, greatest: 30}
  blanket.length: {least: 0, greatest: 200}
  filter.thickness: {least: 0.3, greatest: 6}
  filter.width: {least: 0.5, greatest: 50}
