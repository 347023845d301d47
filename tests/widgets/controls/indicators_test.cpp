#include "tests/support/widgets/user.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QApplication>
#include <QCheckBox>
#include <QLabel>
#include <QTest>

#include <gmock/gmock.h>

namespace {

using namespace devices;
using namespace tests;
using namespace widgets;

class Indicators : public WidgetTest {
protected:
    const QString current = "plasma.out1.current";
};

TEST_F(Indicators, AQuestionShowsTheWholeLabelOfACheckBox)
{
    auto* question = new Question(&window, Tone::Warning, "Write?", {});
    auto* box = new QCheckBox(QString("Save it afterwards. ").repeated(5));
    question->addWidget(box);
    question->show();
    EXPECT_GE(box->width(), box->sizeHint().width());
}

TEST_F(Indicators, TheToolTipHasTheWholeOfAChoiceThatMayBeCutShort)
{
    const QString source = "plasma.out1.control_source";
    auto* value = show(new ValueDisplay(context, station.id(source)));
    const std::vector<Choice>& choices = context.layout().info(station.id(source)).choices;
    ASSERT_GT(choices.size(), 1);
    for (const Choice& choice : choices) {
        station.set(source, choice.value);
        EXPECT_TRUE(value->toolTip().contains("<br>" + choice.label + "<br>")) << value->toolTip().toStdString();
    }
}

TEST_F(Indicators, AMissingValueShowsItsReasonAndAgeNotTheLastNumber)
{
    auto* value = show(new ValueDisplay(context, station.id(current)));
    station.set(current, 12.34);
    EXPECT_EQ(value->text(), "12.3");
    station.manualClock.advance(7s);
    station.setQuality(current, Quality::NoAnswer);
    EXPECT_EQ(value->text(), QString("no answer \u00b7 7 s"));
    station.manualClock.advance(5min);
    EXPECT_TRUE(QTest::qWaitFor([value] { return value->text().endsWith("5 min"); }, 30000));
}

TEST_F(Indicators, AValueOutsideItsRangeIsShownAsReadAndItsBarIsFull)
{
    auto* value = show(new ValueDisplay(context, station.id(current)));
    auto* bar = show(new BarGraph(context, station.id(current)));
    station.set(current, 25);
    EXPECT_EQ(bar->level(), 0.5);
    station.set(current, 260);
    EXPECT_EQ(value->text(), "260.0");
    EXPECT_EQ(bar->level(), 1.0);
    station.set(current, -0.01);
    EXPECT_EQ(value->text(), "0.0");
    station.setQuality(current, Quality::Invalid);
    EXPECT_EQ(bar->level(), std::nullopt);
}

TEST_F(Indicators, ALampWithoutAValueIsNeitherLitNorDark)
{
    auto* lamp = show(new Lamp(context, station.id("plasma.out1.output_on"), "On"));
    station.set("plasma.out1.output_on", 1);
    EXPECT_EQ(lamp->lit(), true);
    station.setQuality("plasma.out1.output_on", Quality::NoAnswer);
    EXPECT_EQ(lamp->lit(), std::nullopt);
}

TEST_F(Indicators, OnlyAChangeOfAVisibleWidgetsOwnSignalRefreshesIt)
{
    auto* widget = show(new QWidget);
    int refreshes = -1;
    context.watch(widget, 0, {station.id(current)}, [&refreshes] { ++refreshes; });
    station.set(current, 1);
    station.set(current, 1);
    station.set("plasma.out1.voltage", 1);
    EXPECT_EQ(refreshes, 1);
    widget->hide();
    station.set(current, 2);
    station.set(current, 3);
    EXPECT_EQ(refreshes, 1);
    widget->show();
    EXPECT_EQ(refreshes, 2);
}

TEST_F(Indicators, OneActionAddsAValueOrALockedSettingToTheTrend)
{
    QStringList added;
    QObject::connect(&context, &PanelContext::trendRequested, &window,
                     [&](SignalId id) { added << station.layout().nameOf(id); });
    auto* value = show(new ValueDisplay(context, station.id(current)));
    QTest::keyClick(value, Qt::Key_T, Qt::ControlModifier);
    QTest::mouseDClick(value, Qt::LeftButton);
    QWidget* locked = show(makeControl(context, station.id("plasma.out1.du_threshold")));
    QEnterEvent enter({1, 1}, {1, 1}, {1, 1});
    QApplication::sendEvent(locked, &enter);
    click(shown(locked, "addToTrend"));
    EXPECT_EQ(added, (QStringList{current, current, "plasma.out1.du_threshold"}));
}

TEST_F(Indicators, AllDigitsAreEquallyWide)
{
    EXPECT_DOUBLE_EQ(digitsWidth(uiFont(28), "111.1"), digitsWidth(uiFont(28), "408.0"));
}

TEST_F(Indicators, AGermanComputerShowsACommaAndNoGrouping)
{
    QLocale::setDefault(QLocale(QLocale::German));
    EXPECT_EQ(displayValue({.decimals = 1}, 1234.5), "1234,5");
}

TEST_F(Indicators, MarkupStaysText)
{
    QLabel* label = show(makeLabel("<b>x</b>"));
    setPlainToolTip(label, {"<img src=x>"});
    EXPECT_EQ(label->textFormat(), Qt::PlainText);
    EXPECT_EQ(label->toolTip(), "<qt>&lt;img src=x&gt;</qt>");
}

double luminanceOf(const QColor& color)
{
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
}

TEST_F(Indicators, EveryToneIsLegibleInBothThemes)
{
    for (const ThemeMode mode : {ThemeMode::Light, ThemeMode::Dark}) {
        applyTheme(mode);
        EXPECT_EQ(qApp->styleSheet().count(u'@'), 1) << "Only the opening comment has one.";
        for (const Tone tone :
             {Tone::Neutral, Tone::Muted, Tone::Accent, Tone::Live, Tone::Warning, Tone::Alarm, Tone::Simulated}) {
            for (const QColor& ground : {colors().surface, colors().window, colors().wash(tone)}) {
                const auto [dark, light] = std::minmax({luminanceOf(ground), luminanceOf(colors().of(tone))});
                EXPECT_GE((light + 0.05) / (dark + 0.05), 4.5) << "tone " << static_cast<int>(tone);
            }
        }
    }
}

} // namespace
