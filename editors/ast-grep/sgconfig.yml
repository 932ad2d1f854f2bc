ruleDirs: []
customLanguages:
  carbon:
    libraryPath: carbon.so
    extensions: [carbon]
    # `$NAME` is no Carbon name, so ast-grep parses a pattern with this letter in the place of `$`.
    expandoChar: µ
