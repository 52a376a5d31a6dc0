//! Gives the Windows programs their icon, manifest and version.

fn main() {
    println!("cargo::rerun-if-changed=packaging/windows");
    // include_dir does not tell Cargo of a new language.
    println!("cargo::rerun-if-changed=assets/words");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "windows") {
        let mut resources = winresource::WindowsResource::new();
        resources.set_icon("packaging/windows/icon.ico").set_manifest_file("packaging/windows/fatsmith.manifest");
        // The library and the linter need no resource compiler. scripts/package checks for the result.
        if let Err(error) = resources.compile() {
            println!("cargo::warning=the programs get no icon or manifest: {error}");
        }
    }
}
