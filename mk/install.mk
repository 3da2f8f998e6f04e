# make install PREFIX=... DESTDIR=...

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

# $(call configure,FLAVOUR,TEMPLATE,DESTINATION)
configure = sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|' \
    -e 's|@VERSION@|$(VERSION)|; s|@SOVERSION@|$(SOVERSION)|; s|@NAME@|$(NAME_$(1))|; s|@LIBS@|$(LIBS_$(1))|' \
    include/$(2).in > '$(DESTDIR)$(3)' && chmod 644 '$(DESTDIR)$(3)'

define install_flavour
install -m 644 build/$(1)/libnetstar.a '$(DESTDIR)$(LIBDIR)/lib$(NAME_$(1)).a'
install -m 755 build/$(1)/libnetstar.so '$(DESTDIR)$(LIBDIR)/lib$(NAME_$(1)).so.$(VERSION)'
ln -sf lib$(NAME_$(1)).so.$(VERSION) '$(DESTDIR)$(LIBDIR)/lib$(NAME_$(1)).so.$(SOVERSION)'
ln -sf lib$(NAME_$(1)).so.$(SOVERSION) '$(DESTDIR)$(LIBDIR)/lib$(NAME_$(1)).so'
@$(call configure,$(1),netstar.pc,$(LIBDIR)/pkgconfig/$(NAME_$(1)).pc)
endef

.PHONY: install uninstall

# Under sudo there is often no cargo on the path; then what `make` built is installed as it is.
install: $(if $(shell command -v $(CARGO)),all)
	install -d $(foreach folder,BINDIR INCLUDEDIR,'$(DESTDIR)$($(folder))') '$(DESTDIR)$(LIBDIR)/pkgconfig' \
	    '$(DESTDIR)$(LIBDIR)/cmake/netstar'
	install -m 644 include/netstar.h include/netstar.f90 '$(DESTDIR)$(INCLUDEDIR)'
	install -m 755 build/netstar '$(DESTDIR)$(BINDIR)'
	$(call install_flavour,core)
	$(call install_flavour,std)
	@$(call configure,std,netstar-config.cmake,$(LIBDIR)/cmake/netstar/netstar-config.cmake)
	@$(call configure,std,netstar-config-version.cmake,$(LIBDIR)/cmake/netstar/netstar-config-version.cmake)

uninstall:
	rm -f '$(DESTDIR)$(BINDIR)/netstar' '$(DESTDIR)$(INCLUDEDIR)/netstar.h' '$(DESTDIR)$(INCLUDEDIR)/netstar.f90' \
	    $(foreach name,$(NAME_core) $(NAME_std),'$(DESTDIR)$(LIBDIR)/pkgconfig/$(name).pc' \
	        $(foreach suffix,a so so.$(SOVERSION) so.$(VERSION),'$(DESTDIR)$(LIBDIR)/lib$(name).$(suffix)'))
	rm -rf '$(DESTDIR)$(LIBDIR)/cmake/netstar'
