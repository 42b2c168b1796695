unrealc_program(unrealc unrealc.cpp USES UnrealcTool)
