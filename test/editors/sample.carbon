class File {
  fn destroy(ref self) {
    Log(#"raw \n \#t"#, "a \(count) b");
  }
}

let code: str = '''c++
  template <class T> T Twice(T x);
      // deeper
  ''';

fn First() {
  var note: auto = '''
Text in column 0
'';
}

fn Second() { return; }
