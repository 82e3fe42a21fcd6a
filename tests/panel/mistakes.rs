//! Calls that must not compile, and what the compiler says of them.

#[test]
fn wrong_calls_get_clear_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/panel/*.rs");
}
