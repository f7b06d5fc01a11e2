"""The names that an office may not take: those of the first release. These lists never grow.

A later name may already be in an office's file, which must go on opening. So there the office's meaning holds.
"""

_QUANTITIES = """
    allowable_loss apron_length apron_thickness aquifer_level area base_area base_d15 base_d85
    base_length base_level base_width basin_length column_length contact_area contact_creep
    contact_length cover_pressure cover_weight creep_length creep_shortfall crest_height crest_width
    critical_depth critical_gradient critical_headwater critical_prism_depth critical_prism_head
    critical_prism_weight cutoff_depth darcy_velocity depth discharge downstream_bed downstream_slope
    drawdown drop eccentricity embedment exact_cointegral exact_integral exact_modulus exit_gradient
    exit_gradient_exact exit_length exit_level face_casagrande face_schaffernak filter_d15 floor_head
    floor_level floor_specific_gravity floor_station floor_thickness flow formation gravity
    greatest_pressure greatest_uplift ground_level head headwater height holding_pressure
    horizontal_load horizontal_moment inner_cover_pressure inner_cover_weight k_across k_parallel
    k_ratio khosla_exit_gradient length lifting_pressure moist_fill net_uplift_load outside_bed
    parabola_distance phreatic_cover plug_pressure plug_weight pressure_downstream pressure_upstream
    prism_depth prism_head prism_pore_pressure prism_total_stress prism_weight resultant_position
    saturated_fill saturation_height saturation_share seepage seepage_casagrande seepage_dupuit
    seepage_exact seepage_flow_net seepage_kozeny seepage_schaffernak shear_load sill_height slope_angle
    solver_imbalance solver_unknowns solver_width tailwater tailwater_depth toe_wall_depth top
    total_seepage uplift_downstream uplift_flow_net uplift_force uplift_load uplift_upstream
    upstream_bed upstream_slope variable_lifting_pressure vertical_load vertical_moment wall_height
    water_depth water_load water_over_fill water_unit_weight weight_load weighted_creep weir_length
    width
"""
_RULES = """
    allowable-loss base-uplift base-uplift-within bearing bligh-creep bligh-floor-thickness
    ec7-hyd-effective ec7-hyd-total ec7-hyd-weakest ec7-upl ec7-upl-exit ec7-upl-within
    filter-permeability filter-retention flotation harza-exit-gradient khosla-exit-gradient lane-creep
    minimum-cutoff no-tension phreatic-line plug-uplift quick-condition sliding terzaghi-critical-prism
    terzaghi-heave toe-exit-gradient usace-base-compression usace-flotation usace-levee-exit-gradient
"""
QUANTITIES = frozenset(_QUANTITIES.split())
RULES = frozenset(_RULES.split())
SETS = frozenset({"bligh", "classical", "eurocode7-2004", "khosla", "usace-2005"})
