package body

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/decl"
	"elvisc/check/lint"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

var nameProvider = name.Of("provider")

// PackageInfo checks the package declaration of a package-info.java (JLS 7.4.1).
func (c *checker) packageInfo(f *scope.File) *typed.PackageInfo {
	info := &typed.PackageInfo{Package: f.Package, HasAnnotations: len(f.PackageDecl.Annotations) > 0}
	info.Annotations = c.decls.Placer().Declaration(annotate.Package, f.PackageDecl.Annotations)
	c.Suppress(f.PackageDecl, &info.Annotated, 0)
	c.WarnDeprecatedInVain(&info.Annotated, "package", f.PackageDecl.At)
	return info
}

// ModuleDecl resolves a module declaration (JLS 7.7). What its directives say of
// modules and packages was checked when the module graph was built.
func (c *checker) moduleDecl(d *syntax.ModuleDecl) *typed.ModuleDecl {
	flags := decl.WrittenFlags(d.Flags) | c.decls.AnnotationFlags(d.Annotations)
	node := &typed.ModuleDecl{Module: c.Env.File.Module, Open: d.Open}
	node.Annotations = c.decls.Placer().Declaration(annotate.Module, d.Annotations)
	c.Suppress(d, &node.Annotated, flags)
	for _, directive := range d.Directives {
		switch dotted := syntax.Dotted(directive.Name); directive.Kind {
		case syntax.Requires:
			module := c.U.Module(dotted)
			if module == nil {
				module = &types.Module{Name: dotted}
			}
			c.WarnModuleUse(module, at(directive.Name))
			node.Requires = append(node.Requires, typed.Requires{Module: module, Transitive: directive.Transitive, Static: directive.Static})
		case syntax.Exports:
			node.Exports = append(node.Exports, packageGrant(directive))
		case syntax.Opens:
			node.Opens = append(node.Opens, packageGrant(directive))
		case syntax.Uses:
			c.usesDirective(node, directive)
		case syntax.Provides:
			c.providesDirective(node, directive)
		}
	}
	lint.CheckModule(d, node, c.Diags)
	return node
}

func packageGrant(d *syntax.Directive) typed.PackageGrant {
	grant := typed.PackageGrant{Package: syntax.Dotted(d.Name)}
	for _, to := range d.Targets {
		grant.To = append(grant.To, syntax.Dotted(to))
	}
	return grant
}

// usesDirective checks a uses directive, and adds it to node (JLS 7.7.3).
func (c *checker) usesDirective(node *typed.ModuleDecl, d *syntax.Directive) {
	switch service := types.ClassOf(c.TypeNamed(d.Name)); {
	case service == nil:
	case service.Is(types.Enum):
		c.Report(diag.BadService, at(d.Name), service.String(), diag.ServiceIsEnum)
	case slices.Contains(node.Uses, service):
		c.Report(diag.BadService, d.At, service.String(), diag.ServiceUsedTwice)
	default:
		node.Uses = append(node.Uses, service)
	}
}

// providesDirective checks a provides directive, and adds it to node (JLS 7.7.4).
func (c *checker) providesDirective(node *typed.ModuleDecl, d *syntax.Directive) {
	provides := typed.Provides{Service: types.ClassOf(c.TypeNamed(d.Name))}
	if provides.Service == nil {
		return
	}
	if slices.ContainsFunc(node.Provides, func(p typed.Provides) bool { return p.Service == provides.Service }) {
		c.Report(diag.BadService, at(d.Name), provides.Service.String(), diag.ServiceProvidedTwice)
	}
	for _, e := range d.Targets {
		if class := types.ClassOf(c.TypeNamed(e)); class != nil {
			if why := c.whyNoProvider(class, provides); why != "" {
				c.Report(diag.BadProvider, at(e), class.String(), why)
			}
			provides.With = append(provides.With, class)
		}
	}
	node.Provides = append(node.Provides, provides)
}

// whyNoProvider returns why class cannot provide a service (JLS 7.7.4), or "".
func (c *checker) whyNoProvider(class *types.Class, provides typed.Provides) string {
	find := func(n name.Name, flags types.Flags) *types.Method {
		for _, m := range class.Members().MethodsNamed(n) {
			if m.Arity == 0 && m.Flags&flags == flags {
				return m
			}
		}
		return nil
	}
	factory := find(nameProvider, types.Public|types.Static)
	switch {
	case slices.Contains(provides.With, class):
		return diag.ListedTwice
	case class.Package.Module != c.Env.File.Module:
		return diag.ProviderElsewhere
	case !class.Is(types.Public):
		return diag.ProviderNotPublic
	case factory != nil:
		if !c.U.IsSubtype(factory.Signature().Result, provides.Service.Raw()) {
			return diag.ProviderResult.With(provides.Service.String())
		}
	case !class.IsSubclassOf(provides.Service):
		return diag.ProviderUnrelated.With(provides.Service.String())
	case class.Is(types.Abstract):
		return diag.ProviderAbstract
	case class.Header().HasOuterThis:
		return diag.ProviderInner
	case find(name.Init, types.Public) == nil:
		return diag.ProviderConstructor
	}
	return ""
}
