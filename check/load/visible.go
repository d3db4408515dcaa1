package load

import "elvisc/check/types"

// VisiblePackages returns the named packages that are visible to a module (JLS 7.3), module by module.
func (f *Finder) VisiblePackages(from *types.Module) []*types.Package {
	reader := f.symbols[from]
	if reader == nil {
		return nil
	}
	var found []*types.Package
	for _, m := range append(f.sortedModules(), f.unnamed) {
		if !reader.reads(m) {
			continue
		}
		candidates := m.exportedPackages()
		if m == reader {
			candidates = m.allPackages()
		}
		for _, dotted := range candidates {
			if p := m.pkg(dotted); dotted != 0 && reader.visible(dotted) == p {
				found = append(found, &p.Package)
			}
		}
	}
	return found
}
