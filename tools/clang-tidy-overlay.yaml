# Clang rejects this header of ANTLR 4.9, which GCC accepts and we do not use,
# so clang-tidy sees it as empty.
version: 0
roots:
  - name: /usr/include/antlr4-runtime/misc/InterpreterDataReader.h
    type: file
    external-contents: /dev/null
