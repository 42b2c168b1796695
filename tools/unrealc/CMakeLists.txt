unrealc_program(unrealc IgnoredFlags.cpp unrealc.cpp USES UnrealcTool)
