# Joins the page's three sources into page.inc, a string literal that page.cpp includes.
set(page ${CMAKE_CURRENT_LIST_DIR}/page)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page}.html ${page}.css ${page}.js)
file(READ ${page}.css TDO_PAGE_CSS)
file(READ ${page}.js TDO_PAGE_JS)
file(READ ${page}.html html)
string(CONFIGURE "${html}" html @ONLY)
file(CONFIGURE OUTPUT page/page.inc CONTENT "R\"page(@html@)page\"\n" @ONLY)
target_include_directories(tdo_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page)
