// Splits a settings file into tokens.
package Settings library "tokenizer";

import Core library "io";

choice Kind {
  Word,
  Number,
  Text,
  Symbol(which: char),
  Invalid,
  End,
}

class Token {
  var kind: Kind;
  var line: i32;
  var length: i32;
}

fn IsDigit(c: char) -> bool => c >= '0' and c <= '9';

fn IsLetter(c: char) -> bool {
  return (c >= 'a' and c <= 'z') or (c >= 'A' and c <= 'Z');
}

class Tokenizer {
  fn Make(source: str) -> Self {
    return {.source = source, .offset = 0, .line = 1};
  }

  fn Peek(self) -> char {
    if (self.offset >= self.source.Size()) {
      return '\0';
    }
    return self.source[self.offset];
  }

  // Moves past spaces and comments, counting the lines on the way.
  fn SkipBlanks(ref self) {
    var in_comment: bool = false;
    while (self.Peek() != '\0') {
      let c: char = self.Peek();
      if (c == '\n') {
        ++self.line;
        in_comment = false;
      } else if (c == '#') {
        in_comment = true;
      } else if (not in_comment and c != ' ' and c != '\t') {
        break;
      }
      ++self.offset;
    }
  }

  fn Next(ref self) -> Token {
    self.SkipBlanks();
    let start: i32 = self.offset;
    let first: char = self.Peek();
    var kind: Kind = Kind.Invalid;
    ++self.offset;

    if (first == '\0') {
      kind = Kind.End;
    } else if (IsLetter(first)) {
      while (IsLetter(self.Peek()) or IsDigit(self.Peek()) or
             self.Peek() == '_') {
        ++self.offset;
      }
      kind = Kind.Word;
    } else if (IsDigit(first)) {
      while (IsDigit(self.Peek())) {
        ++self.offset;
      }
      kind = Kind.Number;
    } else if (first == '"') {
      // A quote that is still open at the end of its line is invalid.
      while (self.Peek() != '\n' and self.Peek() != '\0') {
        let c: char = self.Peek();
        self.offset += if c == '\\' then 2 else 1;
        if (c == '"') {
          kind = Kind.Text;
          break;
        }
      }
    } else {
      kind = Kind.Symbol(first);
    }

    return {
      .kind = kind,
      .line = self.line,
      .length = self.offset - start,
    };
  }

  private var source: str;
  private var offset: i32;
  private var line: i32;
}

fn Run() -> i32 {
  let sample: str = '''
    # Where the service listens.
    server {
      host = "localhost";
      port = 8080;
    }
    ''';
  var tokenizer: Tokenizer = Tokenizer.Make(sample);
  var depth: i32 = 0;
  var errors: i32 = 0;
  while (true) {
    let token: Token = tokenizer.Next();
    match (token.kind) {
      case .Symbol('{') => {
        ++depth;
      }
      case .Symbol('}') => {
        --depth;
      }
      case .Invalid => {
        Core.PrintStr("unclosed text on line ");
        Core.Print(token.line);
        ++errors;
      }
      case .End => {
        break;
      }
      default => {
        Core.Print(token.length);
      }
    }
  }
  return if depth == 0 then errors else errors + 1;
}
