unrealc_program(unreal-opt unreal-opt.cpp USES UnrealcTool)
