#pragma once

#include <QString>

#include <string>
#include <vector>

namespace tests {

/// The text of each page as Poppler's pdftotext reads it, with single spaces between the cells of a row.
std::vector<std::string> pagesOfPdf(const QString& path);
std::string textOfPdf(const QString& path);

/// Lets this test program find chamberlain-pdf, which does not lie beside it.
void findTypesetterInBuild();

} // namespace tests
