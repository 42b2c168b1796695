# The archives give it only the objects that it calls: of the driver, those on
# protocols, and neither the search for counterexamples nor a synthesiser.
unrealc_program(unreal-check unreal-check.cpp USES UnrealcDriver UnrealcToolBase)
