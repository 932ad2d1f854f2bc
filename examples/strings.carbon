let path: str = #"C:\tides\"june".csv"#;
let nested: str = ##"A raw literal is written #"so"#.\##n"##;
let bytes: str = "\xFF\xFE";

let poem: str = '''
    The tide goes out,
      the tide comes in, \
    on one line.
    ''';

let code: str = #'''c++
  std::puts("no \n escape here");
  '''#;

fn Greet(name: Optional(str)) -> str {
  return "Ahoy, \(name, default: "stranger")!";
}
