# A report lists a reference if its working mentions the words on the left.
Bligh: Bligh's creep theory. Second-hand, from lecture notes and a published calculator.
Bjerrum: Bjerrum and Eide (1956), on basal heave, with Skempton's bearing factor. Second-hand.
Caltrans: Caltrans, Trenching and Shoring Manual. As quoted by others.
EM 1110-2-2100: US Army Corps of Engineers, EM 1110-2-2100 (2005). As quoted by others.
EN 1997-1: "EN 1997-1:2004, Eurocode 7: Geotechnical design, part 1. From unofficial transcriptions."
ETL 1110-2-307: US Army Corps of Engineers, ETL 1110-2-307 (1987).
ETL 1110-2-569: US Army Corps of Engineers, ETL 1110-2-569 (2005). As quoted by Nix (2011).
FEMA: FEMA (2011), on filters for embankment dams. Second-hand, from a digest of DM 7.1.
Ghosh: Ghosh, P., NPTEL Geology and Soil Mechanics, lectures 22 and 54.
Harr's: Harr (1962), for the factor of safety against heave. As quoted by Viswanadham.
Harza: Harza (1935), on the exit gradient. As quoted by Viswanadham.
Khosla: Khosla, Bose and Taylor (1936). Second-hand, from lecture notes and a published calculator.
Lacey: Lacey's depth of scour. As exam solutions quote it.
Lane: Lane's weighted creep. As quoted by Sahoo.
Rand: Rand (1955), on the flow at a straight drop. Second-hand, from design programs.
RMC: US Army Corps of Engineers, Risk Management Center, the internal erosion manuals.
Sahoo: Sahoo, B., NPTEL Soil and Water Conservation Engineering, lecture 35.
SCS: US Soil Conservation Service, proportions of a drop spillway. Second-hand, and not confirmed in its handbook.
Sellmeijer: Sellmeijer and others (2011), on piping. Second-hand, from the RMC manuals and GeoProb-Pipe.
Terzaghi: Terzaghi (1922) and (1943). Second-hand; on heave, as quoted by Viswanadham.
Viswanadham: Viswanadham, B. V. S., NPTEL Advanced Geotechnical Engineering, lecture 18.
