# Writes the members of all ARCHIVES into the archive OUTPUT, using AR.
# Its script language has no quoting, so it sees only links with plain names.

set(dir ${OUTPUT}.parts)
file(REMOVE_RECURSE ${dir})
file(MAKE_DIRECTORY ${dir})
set(script "create merged.a\n")
foreach(archive IN LISTS ARCHIVES)
  get_filename_component(name ${archive} NAME)
  file(CREATE_LINK ${archive} ${dir}/${name} SYMBOLIC)
  string(APPEND script "addlib ${name}\n")
endforeach()
file(WRITE ${dir}/script "${script}save\nend\n")
execute_process(COMMAND ${AR} -M INPUT_FILE ${dir}/script
  WORKING_DIRECTORY ${dir} COMMAND_ERROR_IS_FATAL ANY)
file(RENAME ${dir}/merged.a ${OUTPUT})
file(REMOVE_RECURSE ${dir})
