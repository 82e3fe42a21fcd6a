//! The schemas, as an editor would use them.

use ledchip_model::SourceFile;

use super::FORMATS;

/// A validator and a YAML parser that share no code with the schema or the reader's tree.
fn judge(subject: &str) -> impl Fn(&str) -> Result<(), String> {
    let (.., schema) = FORMATS.iter().find(|format| format.0 == subject).unwrap();
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler
        .add_resource("urn:ledchip", serde_json::from_str(&schema()).unwrap())
        .unwrap();
    let schema = compiler.compile("urn:ledchip", &mut schemas).unwrap();
    move |yaml| {
        let file = serde_yaml::from_str(yaml).unwrap();
        schemas
            .validate(&file, schema)
            .map_err(|error| format!("{error:#}"))
    }
}

#[test]
fn every_built_in_file_fits_its_schema() {
    for (subject, ..) in FORMATS {
        let judge = judge(subject);
        let files = SourceFile::read_dir(&crate::project::root().join(format!("{subject}s")));
        for file in files.unwrap() {
            assert_eq!(judge(&file.text), Ok(()), "{}", file.name);
        }
    }
}

#[test]
fn an_editor_marks_common_mistakes() {
    let judge = judge("chip");
    assert_eq!(
        judge("{name: A, bus: {timing: {hold: 1 µs}}, commands: {a: {opcode: 42H}}}"),
        Ok(())
    );
    for mistake in [
        "{extends: gn1628}",
        "{name: A, mods: {}}",
        "{name: A, bus: {style: spi}}",
        "{name: A, bus: {timing: {hold: 100}}}",
        "{name: A, commands: {a: {opcode: C0}}}",
        "{name: A, keys: {bits: [A, B]}}",
    ] {
        assert!(judge(mistake).is_err(), "{mistake}");
    }
}
