#include "chart.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace uhs::cli {
namespace {

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char c : text)
    escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  return escaped;
}

bool has_stroke(mark_style style) {
  return style != mark_style::dots && style != mark_style::rings && style != mark_style::bars;
}

/// Maps values, or their logarithms, to pixels.
struct axis {
  double from_pixel;
  double to_pixel;
  bool logarithmic = false;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  double along(double value) const { return logarithmic ? std::log10(value) : value; }
  void cover(double value) {
    low = std::min(low, along(value));
    high = std::max(high, along(value));
  }
  void widen(double amount) {
    low -= amount;
    high += amount;
  }
  double pixels() const { return std::abs(to_pixel - from_pixel); }
  double pixel(double value) const {
    return from_pixel + (along(value) - low) / (high - low) * (to_pixel - from_pixel);
  }

  std::vector<double> ticks(double least_step) const {
    const double wanted = std::max((high - low) / 9, logarithmic ? 1 : least_step);
    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    const double step = decade * (wanted <= decade       ? 1
                                  : wanted <= 2 * decade ? 2
                                  : wanted <= 5 * decade ? 5
                                                         : 10);
    std::vector<double> values;
    for (auto i = std::lround(std::ceil(low / step)); static_cast<double>(i) * step <= high; ++i) {
      values.push_back(logarithmic ? std::pow(10, static_cast<double>(i) * step)
                                   : static_cast<double>(i) * step);
    }
    return values;
  }
};

class svg_chart {
 public:
  explicit svg_chart(const chart& picture) : chart_(picture) {
    fit_axes();
    const std::size_t height = bottom + 62 + 20 * chart_.series.size();
    add(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="sans-serif" font-size="13">)",
        width, height);
    add("<title>{}</title>", xml_text(chart_.title));
    add(R"(<rect width="{}" height="{}" fill="white"/>)", width, height);
    text((left + right) / 2.0, 26, chart_.title, R"(text-anchor="middle" font-size="16")");
    draw_axes();
    double row = bottom + 62;
    for (const chart_series& series : chart_.series) {
      std::vector<chart_point> pixels;
      pixels.reserve(series.points.size());
      for (const chart_point& p : series.points)
        pixels.push_back({x_.pixel(p.x), y_.pixel(p.y), p.label, p.follows_gap});
      draw(series, pixels, 0.4 * (x_.pixel(1) - x_.pixel(0)), bottom);
      const double lift = series.style == mark_style::bars ? 9 : 4;
      std::vector<chart_point> swatch;
      for (const int x : has_stroke(series.style) ? std::vector{0, 28} : std::vector{14})
        swatch.push_back({static_cast<double>(left + x), row - lift});
      draw(series, swatch, 10, row);
      text(left + 38, row, series.name, "");
      row += 20;
    }
    add("</svg>");
  }

  const std::string& svg() const { return svg_; }

 private:
  static constexpr int width = 760, left = 84, right = 736, top = 44, bottom = 484;

  template <class... Args>
  void add(fmt::format_string<Args...> format, Args&&... args) {
    svg_ += fmt::format(format, std::forward<Args>(args)...);
    svg_ += '\n';
  }
  void text(double x, double y, std::string_view words, std::string_view attributes) {
    add(R"(<text x="{:.1f}" y="{:.1f}" {}>{}</text>)", x, y, attributes, xml_text(words));
  }
  void rule(double x1, double y1, double x2, double y2, std::string_view colour) {
    add(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" stroke="{}"/>)", x1, y1, x2, y2, colour);
  }

  void fit_axes() {
    y_.logarithmic = chart_.scale == chart_scale::log_y;
    for (const chart_series& series : chart_.series) {
      for (const chart_point& p : series.points) {
        x_.cover(p.x);
        y_.cover(p.y);
      }
    }
    if (chart_.scale == chart_scale::plane) {
      y_.cover(0);
      const double unit =
          1.16 * std::max({(x_.high - x_.low) / x_.pixels(), (y_.high - y_.low) / y_.pixels(), 1e-3});
      for (axis* side : {&x_, &y_}) side->widen((unit * side->pixels() - (side->high - side->low)) / 2);
      return;
    }
    x_.widen(0.8);
    y_.widen(0.04 * std::max(y_.high, 1.0));
    if (chart_.scale == chart_scale::counts) y_.low = 0;
  }

  void draw_axes() {
    const bool is_plane = chart_.scale == chart_scale::plane;
    const auto colour = [&](double value) { return is_plane && value == 0 ? "#555" : "#e4e4e4"; };
    for (const double value : x_.ticks(is_plane ? 0 : 1)) {
      rule(x_.pixel(value), top, x_.pixel(value), bottom, colour(value));
      text(x_.pixel(value), bottom + 18, fmt::format("{:g}", value), R"(text-anchor="middle")");
    }
    for (const double value : y_.ticks(is_plane ? 0 : 1)) {
      rule(left, y_.pixel(value), right, y_.pixel(value), colour(value));
      text(left - 6, y_.pixel(value) + 4, fmt::format("{:g}", value), R"(text-anchor="end")");
    }
    add(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="none" stroke="#555"/>)", +left, +top,
        right - left, bottom - top);
    text((left + right) / 2.0, bottom + 38, chart_.x_label, R"(text-anchor="middle")");
    text(-(top + bottom) / 2.0, 20, chart_.y_label, R"-(text-anchor="middle" transform="rotate(-90)")-");
  }

  void draw(const chart_series& series, const std::vector<chart_point>& points, double half_bar,
            double floor) {
    const mark_style style = series.style;
    add(R"(<g fill="{0}" stroke="{0}">)", series.colour);
    if (has_stroke(style)) {
      add(R"(<path d="{}" fill="none" stroke-width="1.3"{}/>)",
          stroke_through(points, style == mark_style::arrows),
          style == mark_style::dashes         ? R"( stroke-dasharray="6 4")"
          : style == mark_style::short_dashes ? R"( stroke-dasharray="2 3")"
                                              : "");
      mark_lone_points(points);
    }
    const double radius = series.points.size() > 600 ? 1.2 : 3;
    for (const chart_point& p : points) {
      if (style == mark_style::dots || style == mark_style::line_and_dots)
        add(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}"/>)", p.x, p.y, radius);
      if (style == mark_style::rings || style == mark_style::line_and_rings)
        add(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="none" stroke-width="1.6"/>)", p.x, p.y,
            series.points.size() > 80    ? 3.5
            : style == mark_style::rings ? 7
                                         : 5);
      if (style == mark_style::bars)
        add(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}"/>)", p.x - half_bar, p.y,
            2 * half_bar, floor - p.y);
      if (!p.label.empty())
        text(p.x, p.y - (style == mark_style::bars ? 4 : 10), p.label,
             R"(text-anchor="middle" font-size="10" fill="#222" stroke="none")");
    }
    add("</g>");
  }

  /// A line does not show a point that it joins to no other.
  void mark_lone_points(const std::vector<chart_point>& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      if ((i == 0 || points[i].follows_gap) && (i + 1 == points.size() || points[i + 1].follows_gap))
        add(R"(<circle cx="{:.1f}" cy="{:.1f}" r="1.2"/>)", points[i].x, points[i].y);
    }
  }

  static std::string stroke_through(const std::vector<chart_point>& points, bool as_arrows) {
    std::string path;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const chart_point& p = points[i];
      const bool starts = as_arrows ? i % 2 == 0 : i == 0 || p.follows_gap;
      path += fmt::format("{}{:.1f} {:.1f}", starts ? 'M' : 'L', p.x, p.y);
      if (!as_arrows || starts || std::hypot(p.x - points[i - 1].x, p.y - points[i - 1].y) < 14) continue;
      const double back = std::atan2(points[i - 1].y - p.y, points[i - 1].x - p.x);
      for (const double barb : {back - 0.3, back + 0.3})
        path +=
            fmt::format("M{:.1f} {:.1f}l{:.1f} {:.1f}", p.x, p.y, 11 * std::cos(barb), 11 * std::sin(barb));
    }
    return path;
  }

  const chart& chart_;
  axis x_{left, right};
  axis y_{bottom, top};
  std::string svg_;
};

}  // namespace

std::string to_svg(const chart& picture) { return svg_chart(picture).svg(); }

}  // namespace uhs::cli
