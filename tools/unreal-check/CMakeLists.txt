unrealc_program(unreal-check unreal-check.cpp USES UnrealcCheck UnrealcToolBase)
