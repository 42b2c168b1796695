# In pipeline order: a library uses only those above it.
add_subdirectory(Support)
add_subdirectory(IR)
add_subdirectory(Frontend)
add_subdirectory(Analysis)
add_subdirectory(Transforms)
add_subdirectory(Target)
add_subdirectory(Solver)
add_subdirectory(Driver)
