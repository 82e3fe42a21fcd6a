//! The paths by which users can name items, wherever in the workspace those are defined.

use std::collections::{BTreeMap, HashMap};

use anyhow::Result;
use serde_json::Value;

/// Gives rustdoc's JSON for the crate of this name.
type Load<'a> = dyn FnMut(&str) -> Result<Value> + 'a;

/// An item, in the JSON of its crate.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub krate: &'a Value,
    pub json: &'a Value,
}

impl<'a> Item<'a> {
    fn new(krate: &'a Value, id: &Value) -> Option<Self> {
        let json = krate["index"].get(id.to_string())?;
        Some(Self { krate, json })
    }

    pub fn name(self) -> &'a str {
        text(&self.json["name"])
    }

    /// Rustdoc's word for the kind of item, such as `struct`.
    pub fn kind(self) -> &'a str {
        let kinds = self.json["inner"].as_object();
        kinds.and_then(|it| it.keys().next()).map_or("", |it| it)
    }

    /// The fields that are special to its kind.
    pub fn inner(self) -> &'a Value {
        &self.json["inner"][self.kind()]
    }

    /// The items of the same crate that have these ids.
    pub fn items(self, ids: &'a Value) -> impl Iterator<Item = Self> {
        list(ids)
            .iter()
            .filter_map(move |id| Self::new(self.krate, id))
    }

    pub fn is_public(self) -> bool {
        self.json["visibility"] == "public"
    }

    pub fn is_hidden(self) -> bool {
        self.json["attrs"].to_string().contains("doc(hidden)")
    }

    pub fn is_exhaustive(self) -> bool {
        !list(&self.json["attrs"])
            .iter()
            .any(|it| it == "non_exhaustive")
    }

    pub fn definition(self) -> String {
        definition(self.krate, &self.json["id"])
    }
}

/// Where the item of this id is defined, through private modules too. All crates agree on it.
pub fn definition(krate: &Value, id: &Value) -> String {
    let path = list(&krate["paths"][id.to_string()]["path"]);
    path.iter().map(text).collect::<Vec<_>>().join("::")
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// A public path, and the item that it leads to.
pub struct Export<'a> {
    pub path: String,
    pub item: Item<'a>,
    /// Whether the documentation leaves this path out.
    pub is_hidden: bool,
    /// Whether the path is a type alias, which does not name a unit struct's value.
    pub is_alias: bool,
}

/// A library, with the crates of its workspace that it re-exports from.
pub struct Exports {
    library: String,
    crates: BTreeMap<String, Value>,
    /// The id of each definition in its own crate. A macro or a function may share a type's path.
    ids: HashMap<String, Vec<Value>>,
}

impl Exports {
    pub fn new(library: &str, load: &mut Load<'_>) -> Result<Self> {
        let mut exports = Self {
            library: library.to_owned(),
            crates: BTreeMap::new(),
            ids: HashMap::new(),
        };
        let mut wanted = Some(library.to_owned());
        while let Some(name) = wanted {
            let krate = load(&name)?;
            for (id, entry) in krate["paths"].as_object().into_iter().flatten() {
                if entry["crate_id"] == 0 {
                    let id: Value = id.parse()?;
                    exports
                        .ids
                        .entry(definition(&krate, &id))
                        .or_default()
                        .push(id);
                }
            }
            exports.crates.insert(name, krate);
            wanted = exports.walk().missing_crate;
        }
        Ok(exports)
    }

    pub fn all(&self) -> Vec<Export<'_>> {
        self.walk().found
    }

    pub fn is_ours(&self, definition: &str) -> bool {
        definition.starts_with(&self.library)
    }

    /// The item that `id` means in `krate`, be it defined there or in another of our crates.
    pub fn resolve<'a>(&'a self, krate: &'a Value, id: &Value) -> Option<Item<'a>> {
        Item::new(krate, id).or_else(|| {
            let definition = definition(krate, id);
            let home = self.crates.get(definition.split("::").next()?)?;
            let kind = &krate["paths"][id.to_string()]["kind"];
            let mut ids = self.ids.get(&definition)?.iter();
            Item::new(
                home,
                ids.find(|id| home["paths"][id.to_string()]["kind"] == *kind)?,
            )
        })
    }

    /// The type that an alias only renames, as `type Old = New;` does.
    pub fn renamed<'a>(&'a self, alias: Item<'a>) -> Option<Item<'a>> {
        let target = &alias.json["inner"]["type_alias"]["type"]["resolved_path"];
        let arguments = list(&target["args"]["angle_bracketed"]["args"]);
        self.resolve(alias.krate, &target["id"])
            .filter(|_| arguments.is_empty())
    }

    fn walk(&self) -> Walk<'_> {
        let mut walk = Walk {
            exports: self,
            found: Vec::new(),
            open_modules: Vec::new(),
            missing_crate: None,
        };
        let krate = &self.crates[&self.library];
        if let Some(root) = Item::new(krate, &krate["root"]) {
            walk.module(root, &self.library, false);
        }
        walk
    }
}

struct Walk<'a> {
    exports: &'a Exports,
    found: Vec<Export<'a>>,
    /// Guards against a module that re-exports its parent.
    open_modules: Vec<String>,
    /// A crate that must be loaded before the walk is complete.
    missing_crate: Option<String>,
}

impl<'a> Walk<'a> {
    fn module(&mut self, module: Item<'a>, path: &str, is_hidden: bool) {
        if self.open_modules.contains(&module.definition()) {
            return;
        }
        self.open_modules.push(module.definition());
        for item in module
            .items(&module.inner()["items"])
            .filter(|it| it.is_public())
        {
            let is_hidden = is_hidden || item.is_hidden();
            if item.kind() == "use" {
                self.re_export(item, path, is_hidden);
            } else {
                self.add(item, format!("{path}::{}", item.name()), is_hidden);
            }
        }
        self.open_modules.pop();
    }

    fn re_export(&mut self, item: Item<'a>, module: &str, is_hidden: bool) {
        let (import, exports) = (item.inner(), self.exports);
        let path = format!("{module}::{}", text(&import["name"]));
        match exports.resolve(item.krate, &import["id"]) {
            Some(target) if import["is_glob"] == true => self.module(target, module, is_hidden),
            Some(target) => self.add(target, path, is_hidden),
            None if is_hidden => {}
            None => {
                let definition = definition(item.krate, &import["id"]);
                let home = definition.split("::").next().unwrap_or_default();
                if exports.is_ours(home) && !exports.crates.contains_key(home) {
                    self.missing_crate = Some(home.to_owned());
                }
                self.add(item, path, is_hidden);
            }
        }
    }

    fn add(&mut self, item: Item<'a>, path: String, is_hidden: bool) {
        let is_hidden = is_hidden || item.is_hidden();
        let renamed = self.exports.renamed(item);
        if item.kind() == "module" {
            self.module(item, &path, is_hidden);
        }
        self.found.push(Export {
            path,
            item: renamed.unwrap_or(item),
            is_hidden,
            is_alias: renamed.is_some(),
        });
    }
}
