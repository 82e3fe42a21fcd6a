//! Prints types and functions so that two versions read alike unless a user can tell them apart.
//!
//! A type goes by its public path, a generic parameter by its place, and other parameters by `_`.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::fs;

use anyhow::{Context, Result};
use serde_json::{Value, json};

use crate::exports::{Exports, definition, list, text};

/// Traits that no program can name, as they are called today and were in the release.
const RENAMED: [(&str, &str); 2] = [("ModeSuchAsMode7x10", "Geometry"), ("SharedLines", "Lend")];

/// Has `public-api` print pieces of rustdoc's JSON.
pub struct Printer {
    folder: tempfile::TempDir,
    printed: RefCell<HashMap<String, String>>,
}

impl Printer {
    pub fn new() -> Result<Self> {
        Ok(Self {
            folder: tempfile::tempdir()?,
            printed: RefCell::default(),
        })
    }

    /// What follows the name of an item. It is printed as a crate of its own, since `public-api`
    /// takes only whole crates and cannot follow a re-export into another.
    fn print(&self, inner: &Value) -> Result<String> {
        let key = inner.to_string();
        if let Some(line) = self.printed.borrow().get(&key) {
            return Ok(line.clone());
        }
        let item = json!({
            "id": 0, "crate_id": 0, "name": "@", "visibility": "public", "links": {}, "attrs": [],
            "inner": inner,
        });
        let krate = json!({
            "root": 0, "includes_private": false, "index": {"0": item}, "paths": {},
            "external_crates": {}, "target": {"triple": "", "target_features": []},
            "format_version": 0,
        });
        let path = self.folder.path().join("item.json");
        fs::write(&path, krate.to_string())?;
        let api = public_api::Builder::from_rustdoc_json(path).build();
        let api = api.context("this rustdoc's JSON may need another version of `public-api`")?;
        let line = api
            .items()
            .next()
            .context("nothing was printed")?
            .to_string();
        let line = line.split_once('@').context("the name was not printed")?.1;
        self.printed.borrow_mut().insert(key, line.to_owned());
        Ok(line.to_owned())
    }
}

/// The names that are in force at one place in a crate.
#[derive(Clone)]
pub struct Scope<'a> {
    pub printer: &'a Printer,
    pub exports: &'a Exports,
    /// The released path of each definition that has one.
    pub names: &'a HashMap<String, String>,
    pub krate: &'a Value,
    pub self_type: Option<&'a Value>,
    /// The generic parameters, in the order in which they were first met.
    pub parameters: Vec<String>,
}

impl Scope<'_> {
    /// Gives the parameters their places, and returns for each whether it has a default.
    pub fn declare(&mut self, generics: &Value) -> Vec<bool> {
        let mut defaults = Vec::new();
        for parameter in list(&generics["params"]) {
            let kind = &parameter["kind"];
            if kind["lifetime"].is_null() && kind["type"]["is_synthetic"] != true {
                self.parameter(text(&parameter["name"]));
                defaults.push(
                    !(kind["type"]["default"].is_null() && kind["const"]["default"].is_null()),
                );
            }
        }
        defaults
    }

    pub fn ty(&mut self, ty: &Value) -> Result<String> {
        let ty = self.normalize(ty);
        let generics = json!({"params": [], "where_predicates": []});
        let line = self
            .printer
            .print(&json!({"type_alias": {"type": ty, "generics": generics}}))?;
        Ok(line.trim_start_matches([' ', '=']).to_owned())
    }

    pub fn trait_path(&mut self, path: &Value) -> Result<String> {
        self.ty(&json!({"resolved_path": path}))
    }

    pub fn bound(&mut self, bound: &Value) -> Result<String> {
        let line = self.ty(&json!({"impl_trait": [bound]}))?;
        Ok(line.trim_start_matches("impl ").to_owned())
    }

    /// A function's parameters and result, without its bounds.
    pub fn function(&mut self, function: &Value) -> Result<String> {
        let count = self.declare(&function["generics"]).len();
        let mut line = if count == 0 {
            String::new()
        } else {
            format!("<{}>", vec!["_"; count].join(", "))
        };
        let mut inputs = Vec::new();
        for input in list(&function["sig"]["inputs"]) {
            let receiver = if input[0] == "self" { "self: " } else { "" };
            inputs.push(format!("{receiver}{}", self.ty(&input[1])?));
        }
        line += &format!("({})", inputs.join(", "));
        if !function["sig"]["output"].is_null() {
            line += &format!(" -> {}", self.ty(&function["sig"]["output"])?);
        }
        for qualifier in ["async", "unsafe"] {
            if function["header"][format!("is_{qualifier}")] == true {
                line += &format!(", {qualifier}");
            }
        }
        Ok(line)
    }

    /// Every bound on its own, whether it stands at a parameter or after `where`.
    pub fn bounds(&mut self, generics: &Value) -> Result<BTreeSet<String>> {
        let mut bounded = Vec::new();
        let mut lines = BTreeSet::new();
        for parameter in list(&generics["params"]) {
            let kind = &parameter["kind"]["type"];
            if kind["is_synthetic"] == false {
                let ty = self.ty(&json!({"generic": parameter["name"]}))?;
                lines.insert(format!("{ty}: Sized"));
                bounded.push((ty, &kind["bounds"]));
            }
        }
        for predicate in list(&generics["where_predicates"]) {
            if let Some(predicate) = predicate.get("bound_predicate") {
                bounded.push((self.ty(&predicate["type"])?, &predicate["bounds"]));
            }
        }
        for (ty, bounds) in bounded {
            for bound in list(bounds) {
                if bound["trait_bound"]["modifier"] == "maybe" {
                    lines.remove(&format!("{ty}: Sized"));
                } else {
                    lines.insert(format!("{ty}: {}", self.bound(bound)?));
                }
            }
        }
        Ok(lines)
    }

    /// Whether users could name the item of this id in the release.
    pub fn is_nameable(&self, id: &Value) -> bool {
        let definition = self.definition(id);
        !self.exports.is_ours(&definition) || self.names.contains_key(&definition)
    }

    fn definition(&self, id: &Value) -> String {
        let item = self.exports.resolve(self.krate, id);
        match item.and_then(|item| self.exports.renamed(item)) {
            Some(target) => target.definition(),
            None => definition(self.krate, id),
        }
    }

    fn name(&self, id: &Value) -> String {
        let definition = self.definition(id);
        match (self.names.get(&definition), definition.rsplit_once("::")) {
            (Some(name), _) => name.clone(),
            (None, Some((_, last))) if self.exports.is_ours(&definition) => {
                let renamed = RENAMED.iter().find(|(today, _)| *today == last);
                renamed.map_or(last, |(_, released)| released).to_owned()
            }
            _ => definition,
        }
    }

    fn parameter(&mut self, name: &str) -> String {
        let place = self.parameters.iter().position(|known| known == name);
        let place = place.unwrap_or_else(|| {
            self.parameters.push(name.to_owned());
            self.parameters.len() - 1
        });
        format!("T{place}")
    }

    fn normalize(&mut self, value: &Value) -> Value {
        if let Some(name) = value["generic"].as_str() {
            return match (name, self.self_type) {
                ("Self", Some(ty)) => self.normalize(ty),
                ("Self", None) => value.clone(),
                _ => json!({"generic": self.parameter(name)}),
            };
        }
        match value {
            Value::Array(values) => {
                let is_borrow =
                    |it: &Value| it["lifetime"].as_str().is_some_and(|it| it != "'static");
                let kept = values.iter().filter(|it| !is_borrow(it));
                kept.map(|it| self.normalize(it)).collect()
            }
            Value::Object(fields) => {
                let mut new = json!({});
                for (key, field) in fields {
                    new[key] = match key.as_str() {
                        "path" => self.name(&value["id"]).into(),
                        // An id that leads nowhere makes `public-api` print the path as it stands.
                        "id" => u32::MAX.into(),
                        "lifetime" if field != "'static" => Value::Null,
                        _ => self.normalize(field),
                    };
                }
                new
            }
            _ => value.clone(),
        }
    }
}
