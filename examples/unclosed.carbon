// The block string in First has lost a quote. Second is still a healthy function.
fn First() {
  var note: auto = '''
Text in column 0
'';
}

fn Second() -> i32 {
  return 2;
}
