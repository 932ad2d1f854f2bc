let a: str = #"x \n \#n"#;
//           ^ string.delimiter
//               ^ string
//                  ^ string.escape
//                      ^ string.delimiter
let b: str = "\q \(count, default: "none")";
//            ^ error
//               ^ punctuation.special
//                 ^ variable
//                        ^ label
//                                  ^ string
//                                       ^ punctuation.special
let c: str = '''text // comment
    ''';
// ^ string.indentation
//  ^ string.delimiter
