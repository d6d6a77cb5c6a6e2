// Prints numbers of a file. The words in capitals are filled in for each spec.
extern crate kaitai;
#[path = "../MODULE.rs"]
mod parser;
use kaitai::*;
use std::cell::Ref;

// A field gives its value, and an instance a result.
trait Got<T> { fn got(self) -> T; }
impl<T: Clone> Got<T> for Ref<'_, T> { fn got(self) -> T { (*self).clone() } }
impl<T: Clone> Got<T> for KResult<Ref<'_, T>> { fn got(self) -> T { self.unwrap().got() } }

fn show<T: std::fmt::Debug>(value: T) {
    // A code that its enum lacks is Unknown(code).
    println!("{}", format!("{:?}", value).trim_start_matches("Unknown(").trim_end_matches(')'));
}

fn main() {
    let io = BytesReader::from(std::fs::read(std::env::args().nth(1).unwrap()).unwrap());
    let top: OptRc<parser::ROOT> = parser::ROOT::read_into(&io, None, None).unwrap();
    PRINTS
}
