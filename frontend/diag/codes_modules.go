package diag

// The module graph (JLS 7.3, 7.7).
var (
	ModuleNotFound          = &Code{ID: "module-not-found", Text: "module not found: %s"}
	ModuleNameMismatch      = &Code{ID: "module-name-mismatch", Text: "module name %s does not match expected name %s"}
	ModuleNotOnSourcePath   = &Code{ID: "module-not-on-source-path", Text: "module not found on module source path"}
	NotInModule             = &Code{ID: "not-in-module", Text: "not in a module on the module source path"}
	NotOnSourcePath         = &Code{ID: "not-on-source-path", Text: "file should be on source path, or on patch path for module"}
	TooManyModules          = &Code{ID: "too-many-modules", Text: "too many module declarations found; use --module-source-path to compile several modules"}
	TooManyPatchedModules   = &Code{ID: "too-many-patched-modules", Text: "the files lie in the patches of several modules (%s); use --module-source-path"}
	SystemModuleClosed      = &Code{ID: "system-module-closed", Text: "%s is not allowed for the system module %s with --release"}
	AllModulePathNotAllowed = &Code{ID: "all-module-path-not-allowed", Text: "--add-modules ALL-MODULE-PATH can only be used when compiling the unnamed module or an automatic one"}
	PackageInOtherModule    = &Code{ID: "package-in-other-module", Text: "package exists in another module: %s"}
	SplitPackage            = &Code{ID: "split-package", Text: "%s reads package %s from both %s and %s"}
	DuplicateDirective      = &Code{ID: "duplicate-directive", Text: "duplicate %s: %s"}
	CyclicModules           = &Code{ID: "cyclic-modules", Text: "cyclic dependence involving %s"}
	BaseModuleModifier      = &Code{ID: "base-module-modifier", Text: "modifier %s not allowed on requires java.base"}
	OpensInOpenModule       = &Code{ID: "opens-in-open-module", Text: "'opens' is not allowed in an open module, which opens every package"}
	ExportedPackageEmpty    = &Code{ID: "exported-package-empty", Text: "package is empty or does not exist: %s"}

	OpenedPackageEmpty          = &Code{ID: "opened-package-empty", Text: "package is empty or does not exist: %s", Severity: Warning, Lint: "opens"}
	TargetModuleNotFound        = &Code{ID: "target-module-not-found", Text: "module not found: %s", Severity: Warning, Lint: "module"}
	OptionModuleNotFound        = &Code{ID: "option-module-not-found", Text: "module name in %s option not found: %s", Severity: Warning, Lint: "options"}
	IncubatingModules           = &Code{ID: "incubating-modules", Text: "using incubating module(s): %s", Severity: Warning, Lint: "incubating"}
	RequiresAutomatic           = &Code{ID: "requires-automatic", Text: "requires directive for an automatic module", Severity: Warning, Lint: "requires-automatic"}
	RequiresTransitiveAutomatic = &Code{ID: "requires-transitive-automatic", Text: "requires transitive directive for an automatic module", Severity: Warning, Lint: "requires-transitive-automatic"}
)
