package Harbour library "log";
// <- keyword.import
//      ^ module
//                       ^ string
class Ferry(T: type) {
// <- keyword.type
//    ^ type
//             ^ type.builtin
  private var hold: List(T)*;
  // <- keyword.modifier
  //          ^ variable.member
  //                ^ type
  //                       ^ operator
  fn destroy(ref self);
  // <- keyword.function
  // ^ function.destructor
  //             ^ variable.builtin
  destructor [me: Self];
  // <- function.destructor
  fn Sail(speed: f64) {
  // ^ function.method
  //      ^ variable.parameter
    if (not Core.Ready(1.5, true, 'x')) { return; }
    // <- keyword.conditional
    //  ^ keyword.operator
    //      ^ module
    //           ^ function.method.call
    //                 ^ number.float
    //                      ^ boolean
    //                             ^ character
    //                                    ^ keyword.return
    Log(crew.destroy, 0x1F);
    // <- function.call
    //  ^ variable
    //       ^ variable.member
    //                ^ number
  }
}
fn Ferry(T: type).destroy(ref self) {}
//                ^ function.destructor
choice Weather { Calm }
//               ^ constructor
