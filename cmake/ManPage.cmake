# Writes the man page OUTPUT from TEMPLATE, with the options that PROGRAM lists.

execute_process(COMMAND ${PROGRAM} -help OUTPUT_VARIABLE help
  COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "^.*\nOPTIONS:\n" "" help "${help}")
string(REPLACE "\\" "\\e" help "${help}")
string(REGEX REPLACE "\n([^ \n][^\n]*):\n" "\n.SS \\1\n" help "${help}")
string(REGEX REPLACE "\n  ([^ \n]+) +- " "\n.TP\n.B \\1\n\\\\&" help "${help}")
# The manual spells options with one dash.
string(REPLACE ".B --" ".B -" help "${help}")
string(REPLACE "-" "\\-" help "${help}")
string(REGEX REPLACE "\n+" "\n" help "${help}")
string(STRIP "${help}" OPTIONS)
file(READ ${TEMPLATE} page)
string(CONFIGURE "${page}" page @ONLY)
file(WRITE ${OUTPUT} "${page}")
