//! Each rule, on two versions of a tiny crate.

use std::fs;
use std::process::Command;

use crate::exports::Exports;
use crate::{promises, rustdoc};

/// What the change is called, the code before it, and the code after it.
type Change = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
const BREAKS: &[Change] = &[
    ("removed", "pub fn f() {}", ""),
    ("parameter", "pub fn f(_: u8) {}", "pub fn f(_: u16) {}"),
    ("not_const", "pub const fn f() {}", "pub fn f() {}"),
    ("bound", "pub fn f<T>(_: T) {}", "pub fn f<T: Copy>(_: T) {}"),
    ("opened", "pub enum E { A }", "#[non_exhaustive] pub enum E { A }"),
    ("variant", "pub enum E { A }", "pub enum E { A, B }"),
    ("reordered", "pub enum E { A, B }", "pub enum E { B, A }"),
    ("discriminant", "pub enum E { A = 1 }", "pub enum E { A = 2 }"),
    ("payload", "pub enum E { A(u8) }", "pub enum E { A(u16) }"),
    ("wrong_alias", "pub enum E { A, B }", "pub enum E { C, B } impl E { pub const A: Self = Self::B; }"),
    ("type_alone", "pub struct A;", "pub struct B; pub type A = B;"),
    ("field", "pub struct S { pub a: u8 }", "pub struct S { pub a: u8, b: u8 }"),
    ("derive", "#[derive(Clone)] pub struct S;", "pub struct S;"),
    ("auto_trait", "pub struct S(u8);", "pub struct S(*const u8);"),
    ("required", "pub trait T {}", "pub trait T { fn f(); }"),
    ("hidden_required", "pub trait T {}", "pub trait T { #[doc(hidden)] fn f(); }"),
    ("supertrait", "pub trait T {}", "pub trait T: Send {}"),
    ("other_marker", "#[doc(hidden)] pub trait Has<const N: u8> {} pub struct A; impl Has<1> for A {}", "#[doc(hidden)] pub trait Has<const N: u8> {} pub struct A; pub struct B; impl Has<2> for B {} impl<const N: u8> Has<N> for A where B: Has<N> {}"),
    ("moved_and_changed", "pub struct Moved(pub u16);", "pub use tiny_part::Moved;"),
];

#[rustfmt::skip]
const NO_BREAKS: &[Change] = &[
    ("added", "", "pub fn f() {}"),
    ("names", "pub fn f<A>(a: A) {}", "pub const fn f<B>(b: B) { core::mem::forget(b) }"),
    ("relaxed", "pub fn f<T: Copy + Send>(_: T) {}", "pub fn f<T>(_: T) where T: Copy {}"),
    ("private_path", "mod a { pub struct S; } pub use a::S; pub fn f(_: S) {}", "mod b { pub struct S; } pub use b::*; pub fn f(_: b::S) {}"),
    ("moved", "#[derive(Clone)] pub struct Moved(pub u8); pub fn f(_: Moved) {}", "pub use tiny_part::Moved; pub fn f(_: Moved) {}"),
    ("open_enum", "#[non_exhaustive] pub enum E { A }", "#[non_exhaustive] pub enum E { A, B }"),
    ("variant_alias", "pub enum E { A }", "pub enum E { B } impl E { #[doc(hidden)] pub const A: Self = Self::B; }"),
    ("used_mode", "#[derive(Clone)] pub struct A;", "#[derive(Clone)] pub struct B; pub use B as A;"),
    ("aliased_mode", "#[derive(Clone)] pub struct A;", "#[derive(Clone)] pub struct B; pub type A = B; pub const A: A = B;"),
    ("used_function", "pub fn f() {}", "pub fn g() {} pub use g as f;"),
    ("borrowed_marker", "#[doc(hidden)] pub trait Has<const N: u8> {} pub struct A; impl Has<1> for A {}", "#[doc(hidden)] pub trait Has<const N: u8> {} pub struct A; pub struct B; impl Has<1> for B {} impl<const N: u8> Has<N> for A where B: Has<N> {}"),
    ("provided", "pub trait T {}", "pub trait T { fn f(&self) {} }"),
    ("sealed", "mod s { pub trait S {} } pub trait T: s::S {}", "mod s { pub trait S {} } pub trait T: s::S { fn f(&self); }"),
];

/// Documents a crate with a module for each change, and one that it can re-export from.
fn document(changes: &[Change], version: fn(&Change) -> &str) -> Exports {
    let folder = tempfile::tempdir().unwrap();
    let module = |change: &Change| format!("pub mod {} {{ {} }}\n", change.0, version(change));
    let code: String = changes.iter().map(module).collect();
    let part = "mod inner { #[derive(Clone)] pub struct Moved(pub u8); } pub use inner::Moved;";
    fs::write(folder.path().join("tiny.rs"), code).unwrap();
    fs::write(folder.path().join("tiny_part.rs"), part).unwrap();
    let run = |program: &str, name: &str, flags: &[&str]| {
        let mut command = Command::new(program);
        command.current_dir(&folder).env("RUSTC_BOOTSTRAP", "1");
        command.args([&format!("{name}.rs"), "--edition=2024", "--crate-type=lib"]);
        rustdoc::output(command.args(["--extern=tiny_part", "-L."]).args(flags))
    };
    run("rustc", "tiny_part", &[]).unwrap();
    let mut load = |name: &str| {
        run("rustdoc", name, &rustdoc::FLAGS)?;
        rustdoc::read_json(&folder.path().join(format!("doc/{name}.json")))
    };
    Exports::new("tiny", &mut load).unwrap()
}

fn broken(changes: &[Change]) -> Vec<String> {
    let (before, after) = (document(changes, |it| it.1), document(changes, |it| it.2));
    let report = promises::compare(&before, &after).unwrap();
    report.broken.into_iter().map(|it| it.promise).collect()
}

#[test]
fn breaks_are_caught() {
    let broken = broken(BREAKS).join("\n");
    for (name, ..) in BREAKS {
        assert!(
            broken.contains(&format!("tiny::{name}::")),
            "{name} is not in:\n{broken}"
        );
    }
}

#[test]
fn harmless_changes_pass() {
    assert_eq!(broken(NO_BREAKS), [""; 0]);
}
